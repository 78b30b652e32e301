import { parseMoney } from '@souk/commerce';
import { lineInput, textInput, UserError } from '@souk/kit';
import { z } from 'zod';
import { clearable, listInput, omittable, unique, unitsInput } from '../inputs.ts';
import { sanitizeHtml } from './html.ts';
import { slugInput } from './slugs.ts';
import type { Prices, StoredVariant } from './store.ts';

export const MAX_VARIANTS = 2048;
export const MAX_IMAGES = 250;
export const MAX_CATEGORIES = 100;
export const MAX_TAGS = 250;
const MAX_GRAMS = 1_000_000_000;
const MAX_JSON_DEPTH = 20;
const NOT_NULL = { error: 'must not be null.' };

const isDeeperThan = (depth: number, value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner)));

const jsonInput = (max: number) =>
  z
    .unknown()
    .refine((value) => !isDeeperThan(MAX_JSON_DEPTH, value), `must nest at most ${MAX_JSON_DEPTH} deep.`)
    .transform((value) => (value === null ? null : JSON.stringify(value)))
    .refine((text) => (text?.length ?? 0) <= max, `must be at most ${max} characters of JSON.`)
    .optional();

const pricesInput = listInput(z.object({ amount: z.string(), currency: z.string() }), 50).transform(
  (list, context) => {
    const prices: Prices = {};
    for (const [index, price] of list.entries()) {
      const refuse = (field: string, message: string) =>
        context.addIssue({ code: 'custom', path: [index, field], message });
      if (price.currency in prices) refuse('currency', `${price.currency} is given twice.`);
      try {
        prices[price.currency] = parseMoney(price).minor;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        refuse('amount', error.message);
      }
    }
    return prices;
  },
);

const imageInput = z
  .object({ url: z.string(), altText: clearable(textInput(1000)) })
  .transform(({ url, altText = null }) => ({ url, altText }));

const SCIENTIFIC_NOTATION = /^\d+(?:[.,]\d+e\+?|e\+)\d+$/i;

export const barcodeInput = lineInput(255).refine(
  (code) => !SCIENTIFIC_NOTATION.test(code),
  'is a number that a spreadsheet has rounded. Give all its digits.',
);

export const gramsInput = z
  .int()
  .min(0, 'must be at least 0.')
  .max(MAX_GRAMS, `must be at most ${MAX_GRAMS}.`);

export const variantInput = z.object({
  sku: clearable(lineInput(255)),
  barcode: clearable(barcodeInput),
  grams: gramsInput.nullish(),
  image: imageInput.nullish(),
  options: listInput(z.object({ name: lineInput(255), value: lineInput(255) }), 10)
    .refine(
      (options) => unique(options.map(({ name }) => name.toLowerCase())).length === options.length,
      'must not name an option twice.',
    )
    .optional(),
  attributes: jsonInput(2000),
  prices: pricesInput.refine((prices) => Object.keys(prices).length > 0, 'must have at least one price.'),
  compareAtPrices: pricesInput.optional(),
  stock: unitsInput(0).nullish(),
  allowBackorder: omittable(z.boolean()),
  requiresShipping: omittable(z.boolean()),
  taxClass: clearable(lineInput(64))
    .transform((name) => (name === null ? 'standard' : name))
    .optional(),
});

export const variantChanges = variantInput.partial();

/** Equal for the same options in any order and letter case. Empty without options. */
export const optionsKey = ({ options = [] }: Partial<Pick<StoredVariant, 'options'>>): string =>
  options
    .map(({ name, value }) => `${name}\n${value}`.toLowerCase())
    .sort()
    .join('\n');

export const variantsInput = <Variant extends Partial<Pick<StoredVariant, 'options'>>>(
  variant: z.ZodType<Variant>,
) =>
  listInput(variant, MAX_VARIANTS).superRefine((variants, context) => {
    if (variants.length === 0)
      context.addIssue({ code: 'custom', message: 'must have at least one variant.' });
    const seen = new Set<string>();
    for (const [index, key] of variants.map(optionsKey).entries()) {
      if (key && seen.has(key)) {
        context.addIssue({
          code: 'custom',
          path: [index, 'options'],
          message: 'must differ from those of every other variant.',
        });
      }
      seen.add(key);
    }
  });

const htmlText = z.string().max(200_000, 'must be at most 200000 characters.');

const status = z.enum(['DRAFT', 'ACTIVE', 'ARCHIVED'], NOT_NULL);

/** What creating, changing and importing a product share. */
export const productFields = z.object({
  name: lineInput(255),
  descriptionHtml: clearable(
    htmlText
      .transform(sanitizeHtml)
      .pipe(htmlText)
      .transform((html) => html || null),
  ),
  seoTitle: clearable(lineInput(255)),
  seoDescription: clearable(textInput(1000)),
  status: omittable(status),
  vendor: clearable(lineInput(255)),
  tags: listInput(lineInput(255), MAX_TAGS).transform(unique).optional(),
  attributes: jsonInput(16_000),
  images: listInput(imageInput, MAX_IMAGES).optional(),
});

const categoryIds = listInput(z.string(), MAX_CATEGORIES).transform(unique).optional();

export const productInput = productFields.extend({
  slug: omittable(slugInput),
  categoryIds,
  variants: variantsInput(variantInput),
});

export const productChanges = productFields.extend({ slug: slugInput, status, categoryIds }).partial();
