import type { EditedProduct } from '../generated/products.ts';
import type { Status } from './status.tsx';

/** Amounts as typed, by currency. An empty one is no price. */
export type Amounts = Record<string, string>;

export interface Image {
  url: string;
  altText: string;
  preview: string;
}

export interface Variant {
  /** Its id, or a stand-in until it is saved. */
  key: string;
  options: { name: string; value: string }[];
  sku: string;
  barcode: string;
  grams: string;
  image: { url: string; altText: string | null } | null;
  prices: Amounts;
  compareAtPrices: Amounts;
  /** Empty where stock is not tracked. */
  stock: string;
  allowBackorder: boolean;
  requiresShipping: boolean;
  taxClass: string;
}

/** A product as the form holds it. */
export interface Draft {
  name: string;
  slug: string;
  descriptionHtml: string;
  seoTitle: string;
  seoDescription: string;
  status: Status;
  vendor: string;
  tags: string[];
  categoryIds: string[];
  images: Image[];
  variants: Variant[];
}

let variantsMade = 0;

export const newVariant = (): Variant => ({
  key: `new ${++variantsMade}`,
  options: [],
  sku: '',
  barcode: '',
  grams: '',
  image: null,
  prices: {},
  compareAtPrices: {},
  stock: '',
  allowBackorder: false,
  requiresShipping: true,
  taxClass: 'standard',
});

export const isSaved = ({ key }: Variant): boolean => !key.startsWith('new ');

export const variantName = ({ options }: Variant): string =>
  options.map(({ value }) => value).join(' / ') || 'Default';

const amountsOf = (prices: readonly { amount: string; currency: string }[] | null): Amounts =>
  Object.fromEntries((prices ?? []).map(({ currency, amount }) => [currency, amount]));

const variantOf = (variant: EditedProduct['variants'][number]): Variant => ({
  key: variant.id,
  options: variant.options.map(({ name, value }) => ({ name, value })),
  sku: variant.sku ?? '',
  barcode: variant.barcode ?? '',
  grams: String(variant.grams ?? ''),
  image: variant.image && { url: variant.image.url, altText: variant.image.altText },
  prices: amountsOf(variant.prices),
  compareAtPrices: amountsOf(variant.compareAtPrices),
  stock: String(variant.inventory?.onHand ?? ''),
  allowBackorder: variant.inventory?.allowBackorder ?? false,
  requiresShipping: variant.requiresShipping,
  taxClass: variant.taxClass,
});

export const draftOf = (product: EditedProduct | undefined): Draft => ({
  name: product?.name ?? '',
  slug: product?.slug ?? '',
  descriptionHtml: product?.descriptionHtml ?? '',
  seoTitle: product?.seoTitle ?? '',
  seoDescription: product?.seoDescription ?? '',
  status: product?.status ?? 'ACTIVE',
  vendor: product?.vendor ?? '',
  tags: [...(product?.tags ?? [])],
  categoryIds: product?.categories.map(({ id }) => id) ?? [],
  images:
    product?.images.map(({ url, altText, resized }) => ({ url, altText: altText ?? '', preview: resized })) ??
    [],
  variants: product?.variants.map(variantOf) ?? [newVariant()],
});

/** Deep equality, in which empty text is the same as no value. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return (a ?? '') === (b ?? '');
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return Object.keys({ ...a, ...b }).every((key) => isSame(left[key], right[key]));
}
