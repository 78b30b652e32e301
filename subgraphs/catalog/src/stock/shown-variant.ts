import type { StoredProduct, StoredVariant } from '../products/store.ts';
import type { StoredLevel } from './store.ts';

/** What the resolvers of `ProductVariant` are given. */
export interface ShownVariant {
  product: StoredProduct;
  variant: StoredVariant;
  level: StoredLevel;
}
