import { isCurrency } from '@souk/commerce/money';
import type { Columns } from '../sheet/headers.ts';
import { OPTION_NUMBERS } from '../products.ts';

/** Shopify's older header, then its newer one. A column has the name of the API field that it fills, where it can. */
export const SHOPIFY_COLUMNS = {
  handle: ['Handle', 'URL handle'],
  name: ['Title'],
  descriptionHtml: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  taxonomy: ['Product Category'],
  type: ['Type', 'Product Type'],
  collection: ['Collection'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  giftCard: ['Gift Card'],
  sku: ['Variant SKU', 'SKU'],
  barcode: ['Variant Barcode', 'Barcode'],
  barcodes: ['Variant Barcodes', 'Barcodes'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  stock: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price'],
  requiresShipping: ['Variant Requires Shipping', 'Requires shipping'],
  taxable: ['Variant Taxable', 'Charge tax'],
  images: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAltText: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
  seoTitle: ['SEO Title'],
  seoDescription: ['SEO Description'],

  // What Souk's export adds, because Shopify has no column for it.
  currency: ['Currency'],
  categories: ['Categories'],
  attributes: ['Attributes'],
  variantAttributes: ['Variant Attributes'],
  taxClass: ['Variant Tax Class'],
  variantImageAltText: ['Variant Image Alt Text'],
  ownStatus: ['Souk Status'],
} as const satisfies Columns;

export const optionHeaders = (number: number) => ({
  name: `Option${number} Name`,
  value: `Option${number} Value`,
});

export const priceHeaders = (currency: string) => ({
  price: `Price / ${currency}`,
  compareAtPrice: `Compare At Price / ${currency}`,
});

/** The currencies that have a price column of their own. */
export const currenciesIn = (headers: string[]): string[] =>
  headers
    .flatMap((header) => /^\s*price[\s_/]+([a-z]{3})\s*$/i.exec(header)?.[1]?.toUpperCase() ?? [])
    .filter(isCurrency);

/** Columns for options and further currencies go by their headers. */
export function shopifyColumns(currencies: string[]): Columns {
  const headers = [...OPTION_NUMBERS.map(optionHeaders), ...currencies.map(priceHeaders)].flatMap((pair) =>
    Object.values(pair),
  );
  return { ...SHOPIFY_COLUMNS, ...Object.fromEntries(headers.map((header) => [header, [header] as const])) };
}
