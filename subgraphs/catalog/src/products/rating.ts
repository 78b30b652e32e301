import type { StoredProduct } from './store.ts';

/** Both parts are whole numbers that change with each review, so the mean never drifts. */
export const averageRating = ({ ratingSum, ratingCount }: StoredProduct): number | null =>
  ratingCount > 0 ? ratingSum / ratingCount : null;
