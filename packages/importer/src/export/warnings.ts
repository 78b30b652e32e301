import { count, quoted } from '../findings.ts';
import type { ShopProduct } from './read-shop.ts';
import { lacksPrice, SHOPIFY_OPTIONS } from './shopify-rows.ts';

const SHOPIFY_MAX_BYTES = 15_000_000;
const MAX_NAMED = 10;

function naming(products: ShopProduct[]): string {
  const slugs = products.slice(0, MAX_NAMED).map(({ slug }) => quoted(slug));
  return `${count(products.length, 'product')} (${slugs.join(', ')}${products.length > MAX_NAMED ? '…' : ''})`;
}

/** Where Shopify would not take the file as Souk does. */
export function shopifyWarnings(products: ShopProduct[], currency: string, fileBytes: number): string[] {
  const unpriced = products.filter((product) => lacksPrice(product, currency));
  const manyOptions = products.filter(({ variants }) =>
    variants.some(({ options }) => options.length > SHOPIFY_OPTIONS),
  );
  return [
    unpriced.length > 0 &&
      `A variant has no price in ${currency} in ${naming(unpriced)}. Shopify would sell it for nothing, so an active product is written as a draft.`,
    manyOptions.length > 0 &&
      `Shopify reads only ${SHOPIFY_OPTIONS} options, and there are more in ${naming(manyOptions)}.`,
    fileBytes > SHOPIFY_MAX_BYTES &&
      `The file has ${Math.ceil(fileBytes / 1e6)} MB, and Shopify takes up to ${SHOPIFY_MAX_BYTES / 1e6} MB. For Shopify, split it between products.`,
  ].filter((warning) => warning !== false);
}
