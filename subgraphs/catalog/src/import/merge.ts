import { lineInput } from '@souk/kit';
import { z } from 'zod';
import {
  blankProduct,
  blankVariant,
  withChanges,
  type ProductDraft,
  type VariantDraft,
} from '../products/drafts.ts';
import {
  listInput,
  MAX_CATEGORIES,
  optionsKey,
  productFields,
  unitsInput,
  variantInput,
  variantsInput,
} from '../products/input.ts';
import { slugify, slugInput } from '../products/slugs.ts';
import type { StoredProduct, StoredVariant } from '../products/store.ts';
import { MAX_UNITS } from '../stock/levels.ts';

const importedVariant = variantInput.extend({
  stock: unitsInput(-MAX_UNITS).nullish(),
  startTracking: z.boolean().nullish(),
});

export const importedProduct = productFields.extend({
  handle: lineInput(1000)
    .transform((handle) => slugInput.safeParse(handle).data ?? slugify(handle))
    .refine((slug) => slug !== '', 'must have a letter or a digit.'),
  categories: listInput(
    listInput(lineInput(255), 20).refine((path) => path.length > 0, 'must not be empty.'),
    MAX_CATEGORIES,
  ).optional(),
  variants: variantsInput(importedVariant),
});

export type ImportedProduct = z.output<typeof importedProduct>;
type ImportedVariant = z.output<typeof importedVariant>;
type Identity = Partial<Pick<StoredVariant, 'options' | 'sku'>>;

/** From the surest to the weakest. An empty key matches nothing. */
const MATCH_KEYS: ((variant: Identity) => string)[] = [
  (variant) => `${optionsKey(variant)}\t${variant.sku ?? ''}`,
  optionsKey,
  (variant) => variant.sku ?? '',
  (variant) => (optionsKey(variant) ? '' : 'no options'),
];

/** The stored variant, if any, that each imported one stands for. */
function matchVariants(
  stored: StoredVariant[],
  imported: ImportedVariant[],
): Map<ImportedVariant, StoredVariant> {
  const matches = new Map<ImportedVariant, StoredVariant>();
  const unmatched = new Set(stored);
  for (const keyOf of MATCH_KEYS) {
    if (unmatched.size === 0) break;
    const candidates = Map.groupBy(unmatched, keyOf);
    candidates.delete('');
    for (const variant of imported) {
      const match = matches.has(variant) ? undefined : candidates.get(keyOf(variant))?.shift();
      if (match && unmatched.delete(match)) matches.set(variant, match);
    }
  }
  return matches;
}

/** A file in one currency leaves the others alone. */
function mergeVariant(
  base: VariantDraft,
  { prices, compareAtPrices, startTracking, ...fields }: ImportedVariant,
): VariantDraft {
  const inOtherCurrencies = Object.entries(base.compareAtPrices).filter(
    ([currency]) => !(currency in prices),
  );
  return withChanges(base, {
    ...fields,
    isTracked: startTracking || undefined,
    prices: { ...base.prices, ...prices },
    compareAtPrices: compareAtPrices && { ...Object.fromEntries(inOtherCurrencies), ...compareAtPrices },
  });
}

export function mergeProduct(
  stored: StoredProduct | undefined,
  { handle, categories, variants, ...fields }: ImportedProduct,
  categoryIdOf: (path: string[]) => string,
): ProductDraft {
  const matches = matchVariants(stored?.variants ?? [], variants);
  return withChanges<ProductDraft>(stored ?? blankProduct(handle), {
    ...fields,
    categoryIds: categories && [...new Set(categories.map(categoryIdOf))],
    variants: variants.map((variant) => mergeVariant(matches.get(variant) ?? blankVariant(), variant)),
  });
}
