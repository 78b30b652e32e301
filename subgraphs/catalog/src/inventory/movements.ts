import { connection, type PageArguments, type PageLimits } from '@souk/kit';
import type { StockStore, StoredMovement } from '../stock/store.ts';

/** A movement as it concerns one variant. */
export interface ShownMovement extends StoredMovement {
  onHandChange: number;
  reservedChange: number;
}

export type MovementReader = ReturnType<typeof createMovementReader>;

export function createMovementReader(stockStore: StockStore, limits: PageLimits) {
  return (variantId: string, page: PageArguments) => {
    const list = stockStore.movementsOf(variantId);
    const show = (movement: StoredMovement): ShownMovement => {
      const line = movement.lines.find((candidate) => candidate.variantId === variantId);
      return { ...movement, onHandChange: line?.onHand ?? 0, reservedChange: line?.reserved ?? 0 };
    };
    return connection<ShownMovement>(
      { ...list, read: async (window) => (await list.read(window)).map(show) },
      page,
      limits,
    );
  };
}
