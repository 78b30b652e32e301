export interface Price {
  amount: string;
  currency: string;
}

export interface Image {
  url: string;
  altText?: string;
}

/** The API's `ImportVariantInput`. */
export interface VariantInput {
  sku?: string | null;
  barcode?: string | null;
  grams?: number | null;
  image?: Image | null;
  options?: { name: string; value: string }[];
  attributes?: unknown;
  prices: Price[];
  compareAtPrices?: Price[];
  stock?: number | null;
  startTracking?: boolean;
  allowBackorder?: boolean;
  requiresShipping?: boolean;
  taxClass?: string;
}

/** The API's `ImportProductInput`. */
export interface ProductInput {
  handle: string;
  name?: string;
  descriptionHtml?: string | null;
  seoTitle?: string | null;
  seoDescription?: string | null;
  status?: 'ACTIVE' | 'DRAFT' | 'ARCHIVED';
  vendor?: string | null;
  tags?: string[];
  attributes?: unknown;
  images?: Image[];
  categories?: string[][];
  variants: VariantInput[];
}

/** The API's `ImportStockInput`. */
export interface StockInput {
  handle: string;
  variants: (Pick<VariantInput, 'sku' | 'options'> & { stock: number })[];
}

/** A product with the lines that it came from, so that the shop's objections can be placed in the file. */
export interface FileProduct<Input = ProductInput> {
  input: Input;
  file?: string;
  line: number;
  variantLines: number[];
}

/** For variants that are not taxed. No rate has this class unless the merchant adds one. */
export const UNTAXED = 'exempt';

export const OPTION_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
