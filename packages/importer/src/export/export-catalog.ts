import { stringify } from 'csv-stringify/sync';
import { shopCurrency } from '../client.ts';
import { readShop, type Source } from './read-shop.ts';
import { shopifyRows } from './shopify-rows.ts';
import { shopifyWarnings } from './warnings.ts';

/** Quoting keeps a cell whole where a spreadsheet splits at `;` or a tab. */
const CSV = { quoted_match: /[;\t]/ };
/** Excel needs it to read UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
const ROWS_PER_PIECE = 500;

interface CatalogExport {
  currency: string;
  products: number;
  variants: number;
  /** The file, piece by piece, to be saved as UTF-8. It can be read once. */
  text: Iterable<string>;
  /** Where Shopify would not take the file as Souk does, given the size that it was saved at. */
  warnings(fileBytes: number): string[];
}

function* csvText(rows: Iterable<string[]>, signal?: AbortSignal): Generator<string> {
  yield BYTE_ORDER_MARK;
  const piece: string[][] = [];
  for (const row of rows) {
    signal?.throwIfAborted();
    if (piece.push(row) === ROWS_PER_PIECE) yield stringify(piece.splice(0), CSV);
  }
  yield stringify(piece, CSV);
}

/** Reads every product of a shop, drafts and archived ones included, as a Shopify product CSV. */
export async function exportCatalog(source: Source & { currency?: string }): Promise<CatalogExport> {
  const currency = source.currency ?? (await shopCurrency(source.client, source.signal));
  const products = await readShop(source);
  return {
    currency,
    products: products.length,
    variants: products.reduce((sum, { variants }) => sum + variants.length, 0),
    text: csvText(shopifyRows(products, currency), source.signal),
    warnings: (fileBytes) => shopifyWarnings(products, currency, fileBytes),
  };
}
