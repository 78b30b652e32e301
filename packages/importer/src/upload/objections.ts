import type { Finding } from '../findings.ts';
import type { CatalogFile } from '../read/read-catalog.ts';
import type { Product } from './batches.ts';

/** The API's `UserError`. */
export interface Objection {
  field: string[] | null;
  message: string;
}

/** For the API's fields whose columns go by other names. */
const COLUMNS: Record<string, string[]> = {
  handle: ['handle', 'name'],
  prices: ['price'],
  compareAtPrices: ['compareAtPrice'],
  options: ['Option1 Value', 'Attribute 1 value(s)'],
  barcode: ['barcode', 'barcodes'],
  image: ['variantImage', 'images'],
  categories: ['categories', 'type', 'taxonomy'],
};

/** A path is `products.3.name` or `products.3.variants.0.sku`. */
export function placeInFile({ field, message }: Objection, batch: Product[], file: CatalogFile): Finding {
  const [, productIndex, productField = '', variantIndex, variantField] = field ?? [];
  const product = batch[Number(productIndex)];
  const isOfVariant = productField === 'variants' && variantIndex !== undefined;
  const name = isOfVariant ? (variantField ?? 'row') : productField;
  const columns = isOfVariant && name === 'attributes' ? ['variantAttributes'] : (COLUMNS[name] ?? [name]);
  return {
    file: product?.file,
    line: isOfVariant ? product?.variantLines[Number(variantIndex)] : product?.line,
    column: columns.map((column) => file.headers.get(column)).find(Boolean),
    message: message.replace(/^products\.\S+:/, `The ${name === 'descriptionHtml' ? 'description' : name}`),
  };
}
