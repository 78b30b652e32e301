import { guardCell, guardCode, writeBarcode, writeList, writePaths } from '../sheet/cell-text.ts';
import { OPTION_NUMBERS, UNTAXED, type Price } from '../products.ts';
import { optionHeaders, priceHeaders, SHOPIFY_COLUMNS } from '../shopify/columns.ts';
import { noOptions } from '../shopify/options.ts';
import type { ShopProduct, ShopVariant } from './read-shop.ts';

/** What one row is about. A product's own fields stand on its first row only. */
interface Subject {
  slug: string;
  product?: ShopProduct;
  variant?: ShopVariant;
  image?: ShopProduct['images'][number] & { position: number };
  /** The variant's, or what Shopify writes in place of none. */
  options?: ShopVariant['options'];
  /** The options of the product's first variant, whose names the later rows need not repeat. */
  firstOptions?: ShopVariant['options'];
}

type Column = [header: string, cellOf: (subject: Subject) => string];

export const SHOPIFY_OPTIONS = 3;

function optionsOf(variants: ShopVariant[]): ShopVariant['options'][] {
  let without = 0;
  return variants.map(({ options }) => (options.length > 0 ? options : noOptions(++without)));
}

const amountIn = (prices: Price[] | undefined, code: string) =>
  prices?.find(({ currency }) => currency === code)?.amount;

/** Shopify takes a blank price for 0, so such a product must not arrive there on sale. */
export const lacksPrice = ({ variants }: ShopProduct, currency: string): boolean =>
  variants.some(({ prices }) => amountIn(prices, currency) === undefined);

const json = (value: unknown) => (value === null || value === undefined ? undefined : JSON.stringify(value));

/** All text goes through the guard. A number cannot be a formula, and a negative one has to stay a number. */
function column(
  header: string,
  valueOf: (subject: Subject) => string | number | boolean | null | undefined,
): Column {
  return [
    header,
    (subject) => {
      const value = valueOf(subject) ?? '';
      return typeof value === 'string' ? guardCell(value) : String(value).toUpperCase();
    },
  ];
}

const named = (name: keyof typeof SHOPIFY_COLUMNS, valueOf: Parameters<typeof column>[1]) =>
  column(SHOPIFY_COLUMNS[name][0], valueOf);

function optionColumns(number: number): Column[] {
  const headers = optionHeaders(number);
  const optionOf = ({ options }: Subject) => options?.[number - 1];
  return [
    column(headers.name, (subject) => {
      const name = optionOf(subject)?.name;
      return name === subject.firstOptions?.[number - 1]?.name ? undefined : name;
    }),
    column(headers.value, (subject) => optionOf(subject)?.value),
  ];
}

const priceColumns = (headers: { price: string; compareAtPrice: string }, currency: string): Column[] => [
  column(headers.price, ({ variant }) => amountIn(variant?.prices, currency)),
  column(headers.compareAtPrice, ({ variant }) => amountIn(variant?.compareAtPrices, currency)),
];

function columnsFor(products: ShopProduct[], currency: string): Column[] {
  const variants = products.flatMap((product) => product.variants);
  const optionCount = variants.reduce((most, { options }) => Math.max(most, options.length), SHOPIFY_OPTIONS);
  const currencies = new Set(
    variants
      .flatMap((variant) => [...variant.prices, ...variant.compareAtPrices])
      .map((price) => price.currency),
  );
  currencies.delete(currency);
  const isHeldBack = (product?: ShopProduct) => product?.status === 'ACTIVE' && lacksPrice(product, currency);
  return [
    named('handle', ({ slug }) => slug),
    named('name', ({ product }) => product?.name),
    named('descriptionHtml', ({ product }) => product?.descriptionHtml),
    named('vendor', ({ product }) => product?.vendor),
    named('tags', ({ product }) => product && writeList(product.tags)),
    named('published', ({ product }) => product && product.status === 'ACTIVE' && !isHeldBack(product)),
    ...OPTION_NUMBERS.slice(0, optionCount).flatMap(optionColumns),
    [SHOPIFY_COLUMNS.sku[0], ({ variant }) => guardCode(variant?.sku ?? '')],
    named('tracker', ({ variant }) => variant?.inventory && 'shopify'),
    named('stock', ({ variant }) => variant?.inventory?.onHand),
    named('policy', ({ variant }) => variant && (variant.inventory?.allowBackorder ? 'continue' : 'deny')),
    column('Variant Fulfillment Service', ({ variant }) => variant && 'manual'),
    ...priceColumns(
      { price: SHOPIFY_COLUMNS.price[0], compareAtPrice: SHOPIFY_COLUMNS.compareAtPrice[0] },
      currency,
    ),
    named('requiresShipping', ({ variant }) => variant?.requiresShipping),
    named('taxable', ({ variant }) => variant && variant.taxClass !== UNTAXED),
    named('images', ({ image }) => image?.url),
    named('imagePosition', ({ image }) => image?.position),
    named('imageAltText', ({ image }) => image?.altText),
    named('status', ({ product }) => (isHeldBack(product) ? 'draft' : product?.status.toLowerCase())),
    named('currency', ({ product }) => product && currency),
    ...[...currencies].sort().flatMap((code) => priceColumns(priceHeaders(code), code)),
    named('categories', ({ product }) => product && writePaths(product.categories)),
    named('attributes', ({ product }) => json(product?.attributes)),
    named('variantAttributes', ({ variant }) => json(variant?.attributes)),
    named('taxClass', ({ variant }) => variant?.taxClass),
    // Later additions go last, so that a program which reads by position keeps working.
    named('grams', ({ variant }) => variant?.grams),
    [SHOPIFY_COLUMNS.barcodes[0], ({ variant }) => guardCode(writeBarcode(variant?.barcode ?? ''))],
    named('seoTitle', ({ product }) => product?.seoTitle),
    named('seoDescription', ({ product }) => product?.seoDescription),
    named('variantImage', ({ variant }) => variant?.image?.url),
    named('variantImageAltText', ({ variant }) => variant?.image?.altText),
    named('ownStatus', ({ product }) => (isHeldBack(product) ? 'active' : undefined)),
  ];
}

/** The header, then for each product as many rows as it has variants or images. */
export function* shopifyRows(products: ShopProduct[], currency: string): Generator<string[]> {
  const columns = columnsFor(products, currency);
  yield columns.map(([header]) => header);
  for (const product of products) {
    const { slug, variants, images } = product;
    const options = optionsOf(variants);
    for (let index = 0; index < Math.max(variants.length, images.length); index++) {
      const image = images[index];
      const subject: Subject = {
        slug,
        variant: variants[index],
        options: options[index],
        image: image && { ...image, position: index + 1 },
        ...(index === 0 ? { product } : { firstOptions: options[0] }),
      };
      yield columns.map(([, cellOf]) => cellOf(subject));
    }
  }
}
