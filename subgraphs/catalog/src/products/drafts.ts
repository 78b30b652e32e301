import { newId } from '@souk/kit';
import type { StoredProduct, StoredVariant } from './store.ts';

/** In a draft, null clears an optional field. */
type Clearable<Stored> = {
  [Field in keyof Stored]: undefined extends Stored[Field] ? Stored[Field] | null : Stored[Field];
};

/** A variant as it should become. Its stock stays where these are undefined; a `stock` of null stops tracking. */
export type VariantDraft = Clearable<StoredVariant> & {
  stock?: number | null;
  allowBackorder?: boolean;
  isTracked?: true;
};

export type ProductDraft = Clearable<Omit<StoredProduct, 'variants' | 'ratingWrites'>> & {
  variants: VariantDraft[];
};

export const withChanges = <Base extends object>(base: Base, changes: Partial<NoInfer<Base>>): Base => ({
  ...base,
  ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
});

export const blankVariant = (): VariantDraft => ({
  id: newId('var'),
  sku: null,
  options: [],
  attributes: null,
  prices: {},
  compareAtPrices: {},
  requiresShipping: true,
  taxClass: 'standard',
});

export function blankProduct(slug: string): ProductDraft {
  const now = new Date();
  return {
    _id: newId('prod'),
    revision: 0,
    slug,
    name: '',
    descriptionHtml: null,
    status: 'ACTIVE',
    vendor: null,
    tags: [],
    attributes: null,
    images: [],
    categoryIds: [],
    variants: [],
    ratingSum: 0,
    ratingCount: 0,
    createdAt: now,
    updatedAt: now,
  };
}
