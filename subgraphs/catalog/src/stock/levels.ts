import { UserError } from '@souk/kit';
import type { StoredLevel } from './store.ts';

export const untrackedLevel = (variantId: string, productId: string): StoredLevel => ({
  _id: variantId,
  revision: 0,
  productId,
  isTracked: false,
  onHand: 0,
  reserved: 0,
  allowBackorder: false,
});

export const availableQuantity = ({ isTracked, onHand, reserved }: StoredLevel): number | null =>
  isTracked ? Math.max(0, onHand - reserved) : null;

/** Null for no limit. */
export const orderableQuantity = (level: StoredLevel): number | null =>
  level.allowBackorder ? null : availableQuantity(level);

export const isAvailable = (level: StoredLevel): boolean => orderableQuantity(level) !== 0;

/** The units that orders hold beyond those on hand. With backorders that is the plan, and no shortfall. */
export const shortfall = ({ isTracked, allowBackorder, onHand, reserved }: StoredLevel): number =>
  isTracked && !allowBackorder ? Math.max(0, reserved - Math.max(0, onHand)) : 0;

/** The level after a count, which is believed even where orders hold more. Null stops tracking. */
export const counted = (level: StoredLevel, onHand: number | null): StoredLevel => ({
  ...level,
  isTracked: onHand !== null,
  onHand: onHand ?? 0,
});

/** Why a count must not replace the level, if it has moved since it was read as `expected`. Null is not tracked. */
export function staleCount(
  level: StoredLevel,
  expected: number | null,
  field: string[],
): UserError | undefined {
  const onHand = level.isTracked ? level.onHand : null;
  if (onHand === expected) return undefined;
  const [was, is] = [expected, onHand].map((units) => units ?? 'not tracked');
  return new UserError('CONFLICT', `The stock on hand was ${was} and is now ${is}. Check the count.`, field);
}
