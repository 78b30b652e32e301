import { newId, UserError } from '@souk/kit';
import { MAX_UNITS } from '../inputs.ts';
import { notFound } from '../not-found.ts';
import { counted, orderableQuantity, staleCount } from './levels.ts';
import type { MovementLine, StoredLevel, StoredMovement } from './store.ts';

export interface Units {
  variantId: string;
  quantity: number;
}

export interface Reservation {
  isHeld: boolean;
  shortages: { variantId: string; available: number }[];
}

export type Ledger = ReturnType<typeof openLedger>;

/**
 * The rules of stock, over levels and order movements as they were read. It does no I/O: each step sees the
 * ones before it, a step that throws has changed nothing, and `changes` gives what to store.
 */
export function openLedger(read: { levels: StoredLevel[]; movements: StoredMovement[] }) {
  const stored = new Map(read.levels.map((level) => [level._id, level]));
  const changed = new Map<string, StoredLevel>();
  const byOrder = Map.groupBy(read.movements, ({ orderId }) => orderId);
  const added: StoredMovement[] = [];

  const levelOf = (variantId: string) => changed.get(variantId) ?? stored.get(variantId);
  const historyOf = (orderId: string) => byOrder.get(orderId) ?? [];
  const find = (orderId: string, kind: StoredMovement['kind']) =>
    historyOf(orderId).find((movement) => movement.kind === kind);
  const openHold = (orderId: string) =>
    find(orderId, 'SOLD') || find(orderId, 'RELEASED') ? undefined : find(orderId, 'RESERVED');

  function setLevel(level: StoredLevel): void {
    changed.set(level._id, { ...level, revision: (stored.get(level._id)?.revision ?? 0) + 1 });
  }

  function record(movement: Omit<StoredMovement, '_id' | 'createdAt'>): void {
    const { orderId } = movement;
    const _id = orderId === undefined ? newId('mov') : `${orderId}/${historyOf(orderId).length}`;
    const entry = { _id, ...movement, createdAt: new Date() };
    added.push(entry);
    if (orderId !== undefined) byOrder.set(orderId, [...historyOf(orderId), entry]);
    for (const { variantId, onHand, reserved } of movement.lines) {
      const level = levelOf(variantId);
      if (level && (onHand !== 0 || reserved !== 0)) {
        setLevel({ ...level, onHand: level.onHand + onHand, reserved: level.reserved + reserved });
      }
    }
  }

  /** Whether units that an order took from tracked stock still count: tracking may have stopped since. */
  const stillCounts = (line: MovementLine) =>
    line.reserved !== 0 && levelOf(line.variantId)?.isTracked !== false;

  function commit(orderId: string): boolean {
    const lines = openHold(orderId)?.lines.map((line) => ({
      ...line,
      onHand: stillCounts(line) ? -line.quantity : 0,
      reserved: 0 - line.reserved,
    }));
    if (lines) record({ kind: 'SOLD', orderId, lines });
    return find(orderId, 'SOLD') !== undefined;
  }

  function existingLevel(variantId: string): StoredLevel {
    const level = levelOf(variantId);
    if (!level) throw notFound('variant', ['variantId']);
    return level;
  }

  function recordByStaff(
    kind: StoredMovement['kind'],
    variantId: string,
    onHand: number,
    reason?: string,
  ): void {
    record({ kind, reason, lines: [{ variantId, quantity: Math.abs(onHand), onHand, reserved: 0 }] });
  }

  return {
    changes: () => ({ levels: [...changed.values()], movements: added }),
    /** The newest level known of every variant that was read. */
    levels: () => [...new Map([...stored, ...changed]).values()],
    commit,

    reserve(orderId: string, units: Units[]): Reservation {
      if (historyOf(orderId).length > 0) return { isHeld: !find(orderId, 'RELEASED'), shortages: [] };
      const wanted = merged(units);
      const shortages = wanted.flatMap(({ variantId, quantity }) => {
        const available = reservable(levelOf(variantId));
        return quantity > available ? [{ variantId, available }] : [];
      });
      if (shortages.length > 0) return { isHeld: false, shortages };
      const lines = wanted.map((line) => ({
        ...line,
        onHand: 0,
        reserved: levelOf(line.variantId)?.isTracked ? line.quantity : 0,
      }));
      record({ kind: 'RESERVED', orderId, lines });
      return { isHeld: true, shortages: [] };
    },

    /** With no hold yet, the empty movement is what refuses one that arrives late. */
    release(orderId: string): boolean {
      const held = historyOf(orderId).length === 0 ? [] : openHold(orderId)?.lines;
      const lines = held?.map((line) => ({ ...line, reserved: 0 - line.reserved }));
      if (lines) record({ kind: 'RELEASED', orderId, lines });
      return find(orderId, 'RELEASED') !== undefined;
    },

    takeBack(orderId: string, returnKey: string, units: Units[]): boolean {
      if (!commit(orderId)) return false;
      const returns = historyOf(orderId).filter(({ kind }) => kind === 'RETURNED');
      if (returns.some((movement) => movement.returnKey === returnKey)) return true;
      const returned = totals(returns.flatMap(({ lines }) => lines));
      const asked = totals(units);
      const lines = (find(orderId, 'SOLD')?.lines ?? []).flatMap((sold) => {
        const { variantId } = sold;
        const quantity = Math.min(asked.get(variantId) ?? 0, sold.quantity - (returned.get(variantId) ?? 0));
        const onHand = sold.onHand !== 0 && stillCounts(sold) ? quantity : 0;
        return quantity > 0 ? [{ variantId, quantity, onHand, reserved: 0 }] : [];
      });
      record({ kind: 'RETURNED', orderId, returnKey, lines });
      return true;
    },

    adjust(variantId: string, by: number, reason?: string): void {
      const level = existingLevel(variantId);
      if (!level.isTracked) {
        throw new UserError('CONFLICT', 'Stock is not tracked for this variant. Start with setStock.', [
          'variantId',
        ]);
      }
      const present = Math.max(0, level.onHand);
      if (!level.allowBackorder && -by > present)
        throw new UserError('OUT_OF_STOCK', `Only ${present} are on hand to be taken away.`, ['by']);
      if (Math.abs(level.onHand + by) > MAX_UNITS) {
        throw new UserError('INVALID_INPUT', `Stock must stay within ${MAX_UNITS} units.`, ['by']);
      }
      if (by !== 0) recordByStaff('ADJUSTED', variantId, by, reason);
    },

    count(variantId: string, onHand: number | null, reason?: string, expected?: number): void {
      const level = existingLevel(variantId);
      const stale = expected !== undefined && staleCount(level, expected, ['expectedOnHand']);
      if (stale) throw stale;
      const after = counted(level, onHand);
      setLevel({ ...level, isTracked: after.isTracked });
      recordByStaff('COUNTED', variantId, after.onHand - level.onHand, reason);
    },
  };
}

/** Backorders and untracked stock end only where the numbers would overflow. */
function reservable(level: StoredLevel | undefined): number {
  if (!level) return 0;
  return orderableQuantity(level) ?? Math.max(0, MAX_UNITS + Math.min(0, level.onHand) - level.reserved);
}

function totals(units: Units[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { variantId, quantity } of units) sums.set(variantId, (sums.get(variantId) ?? 0) + quantity);
  return sums;
}

const merged = (units: Units[]): Units[] =>
  [...totals(units)].map(([variantId, quantity]) => ({ variantId, quantity }));
