import {
  connection,
  lineInput,
  optionalLineInput,
  parseInput,
  type PageArguments,
  type PageLimits,
} from '@souk/kit';
import { z } from 'zod';
import type { Mirror } from '../mirror/mirror.ts';
import { listInput, unitsInput } from '../products/input.ts';
import { optionValues, priceIn } from '../products/variants.ts';
import type { Units } from './ledger.ts';
import { orderableQuantity } from './levels.ts';
import { createStockQueue } from './queue.ts';
import type { StockStore, StoredForSale, StoredMovement } from './store.ts';

/** A movement as it concerns one variant. */
export interface ShownMovement extends StoredMovement {
  onHandChange: number;
  reservedChange: number;
}

const MAX_LINES = 250;
const linesInput = listInput(z.object({ variantId: z.string(), quantity: unitsInput(1) }), MAX_LINES);
const [idsInput, nameInput, reasonInput] = [
  listInput(z.string(), MAX_LINES),
  lineInput(500),
  optionalLineInput(500),
];
const readLines = (lines: Units[]) => parseInput(linesInput, lines, ['lines']);
const readReason = (reason: unknown) => parseInput(reasonInput, reason, ['reason']);
const readName = (name: string, argument: string) => parseInput(nameInput, name, [argument]);

export type Stock = ReturnType<typeof createStock>;

/** Everything here is decided on what the database holds, never on the mirror. */
export function createStock({ stockStore, mirror }: { stockStore: StockStore; mirror: Mirror }) {
  const enqueue = createStockQueue(stockStore, (levels) => mirror.wrote({ levels }));
  return {
    async forSale(ids: string[], currency: string) {
      parseInput(idsInput, ids, ['ids']);
      const found = new Map(
        (await stockStore.forSale(ids)).map((row) => [row._id, toSaleVariant(row, currency)]),
      );
      return ids.map((id) => found.get(id) ?? null);
    },

    reserve(order: string, lines: Units[]) {
      const [orderId, units] = [readName(order, 'orderId'), readLines(lines)];
      const variantIds = units.map(({ variantId }) => variantId);
      return enqueue({ orderId, variantIds }, (ledger) => ledger.reserve(orderId, units));
    },

    commit(orders: string[]) {
      const orderIds = parseInput(idsInput, orders, ['orderIds']).map((id) => readName(id, 'orderIds'));
      return Promise.all(orderIds.map((orderId) => enqueue({ orderId }, (ledger) => ledger.commit(orderId))));
    },

    release(order: string) {
      const orderId = readName(order, 'orderId');
      return enqueue({ orderId }, (ledger) => ledger.release(orderId));
    },

    takeBack(order: string, key: string, lines: Units[]) {
      const [orderId, returnKey, units] = [
        readName(order, 'orderId'),
        readName(key, 'key'),
        readLines(lines),
      ];
      return enqueue({ orderId }, (ledger) => ledger.takeBack(orderId, returnKey, units));
    },

    async adjust(variantId: string, by: number, reason: unknown): Promise<string> {
      const why = readReason(reason);
      await enqueue({ variantIds: [variantId] }, (ledger) => ledger.adjust(variantId, by, why));
      return variantId;
    },

    async count(variantId: string, onHand: number | null, reason: unknown): Promise<string> {
      const [units, why] = [parseInput(unitsInput(0).nullable(), onHand, ['onHand']), readReason(reason)];
      await enqueue({ variantIds: [variantId] }, (ledger) => ledger.count(variantId, units, why));
      return variantId;
    },
  };
}

function toSaleVariant({ product: { name, status, variant }, ...level }: StoredForSale, currency: string) {
  return {
    id: variant.id,
    productId: level.productId,
    name: variant.options.length > 0 ? `${name} (${optionValues(variant)})` : name,
    sku: variant.sku,
    isForSale: status === 'ACTIVE',
    price: priceIn(variant.prices, currency),
    orderableQuantity: orderableQuantity(level),
    requiresShipping: variant.requiresShipping,
    taxClass: variant.taxClass,
  };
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
