import type { StoredLevel } from './store.ts';

/** Keeps every quantity, and the difference of any two, within GraphQL's Int. */
export const MAX_UNITS = 1_000_000_000;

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

/** The level after a count, which never takes away units that orders hold. Null stops tracking. */
export function counted(level: StoredLevel, onHand: number | null): StoredLevel {
  if (onHand === null) return { ...level, isTracked: false, onHand: 0 };
  const mustCoverHolds = level.reserved > 0 && !level.allowBackorder;
  return { ...level, isTracked: true, onHand: mustCoverHolds ? Math.max(onHand, level.reserved) : onHand };
}
