import { lineInput, UserError } from '@souk/kit';
import { z } from 'zod';
import { listInput, MAX_UNITS, unitsInput } from '../inputs.ts';
import { uploadAt } from '../media/names.ts';
import {
  blankProduct,
  blankVariant,
  withChanges,
  type ProductDraft,
  type VariantDraft,
} from '../products/drafts.ts';
import {
  MAX_CATEGORIES,
  MAX_IMAGES,
  MAX_VARIANTS,
  productFields,
  variantInput,
  variantsInput,
} from '../products/input.ts';
import { slugify, slugInput } from '../products/slugs.ts';
import type { StoredProduct } from '../products/store.ts';
import { matchAll, matchSome } from './matching.ts';

const importedVariant = variantInput.extend({
  stock: unitsInput(-MAX_UNITS).nullish(),
  startTracking: z.boolean().nullish(),
});

export const importedProduct = productFields.extend({
  name: productFields.shape.name.nullish(),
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

function refuse(field: string[], message: string): never {
  throw new UserError('INVALID_INPUT', `${field.join('.')}: ${message}`, field);
}

/** What is stored in its order, changed where it is listed, and then what is new. */
function amend<Item>(
  stored: Item[],
  listed: Item[],
  keyOf: (item: Item) => string,
  max: number,
  at: string[],
): Item[] {
  const items = new Map([...stored, ...listed].map((item) => [keyOf(item), item]));
  if (items.size > max)
    refuse(at, `would be ${items.size} with those that are kept, and a product has at most ${max}.`);
  return [...items.values()];
}

export interface Keeping {
  keepVariants: boolean;
  keepImages: boolean;
}

interface Merging extends Keeping {
  categoryIdOf(path: string[]): string;
  /** The product's path in the arguments. */
  at: string[];
}

/** `listedIds` are those of the imported variants, in the order given. */
export function mergeProduct(
  stored: StoredProduct | undefined,
  { handle, name, categories, variants, images, ...fields }: ImportedProduct,
  { categoryIdOf, keepVariants, keepImages, at }: Merging,
): { draft: ProductDraft; listedIds: string[] } {
  const kept = keepVariants ? stored?.variants : undefined;
  const matches = kept
    ? matchSome(kept, variants, [...at, 'variants'])
    : matchAll(stored?.variants ?? [], variants);
  const listed = variants.map((variant) =>
    mergeVariant(
      matches.get(variant) ?? blankVariant(),
      kept && !variant.options?.length ? { ...variant, options: undefined } : variant,
    ),
  );
  const draft = withChanges<ProductDraft>(stored ?? blankProduct(handle), {
    ...fields,
    name:
      name ??
      stored?.name ??
      refuse([...at, 'name'], `is needed, since the shop has no product "${handle}".`),
    categoryIds: categories && [...new Set(categories.map(categoryIdOf))],
    images:
      stored && images && keepImages
        ? amend(stored.images, images, ({ url }) => uploadAt(url)?.path ?? url, MAX_IMAGES, [...at, 'images'])
        : images,
    variants: kept
      ? amend<VariantDraft>(kept, listed, ({ id }) => id, MAX_VARIANTS, [...at, 'variants'])
      : listed,
  });
  return { draft, listedIds: listed.map(({ id }) => id) };
}
