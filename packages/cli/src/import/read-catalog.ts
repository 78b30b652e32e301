import type { ImportOptions } from './command.ts';
import { decode } from './decode.ts';
import { UnreadableFile, type Findings } from './findings.ts';
import { applyMappings, chooseFormat, headerKey, knownKeys } from './headers.ts';
import type { FileProduct } from './products.ts';
import { openSheet } from './sheet.ts';
import { currenciesIn } from './shopify-columns.ts';
import { shopifyFormat } from './shopify.ts';
import { readTable } from './table.ts';
import { wooCommerceFormat } from './woocommerce.ts';

export interface CatalogFile {
  format: string;
  products: FileProduct[];
  ignoredColumns: string[];
  /** The file's header for each column that it has. */
  headers: Map<string, string | undefined>;
}

/** From a file's bytes to products, without the shop. What is wrong with single rows goes into `findings`. */
export function readCatalog(
  bytes: Buffer,
  options: ImportOptions & { currency: string },
  findings: Findings,
): CatalogFile {
  const { map = [], decimal } = options;
  const known = knownKeys([shopifyFormat([]), wooCommerceFormat]);
  const table = readTable(
    decode(bytes, options.encoding, findings),
    new Set([...known, ...map.flat().map(headerKey)]),
    findings,
  );
  const headers = applyMappings(table.header.cells, map, known);
  const format = chooseFormat(
    [shopifyFormat(currenciesIn(headers)), wooCommerceFormat],
    headers,
    table.header.line,
  );
  if (table.rows.length === 0 && findings.problems.length === 0)
    throw new UnreadableFile('The file has a header but no products.');

  const sheet = openSheet(table, format, headers, findings, decimal && (decimal === 'comma' ? ',' : '.'));
  return {
    format: format.name,
    // After a row of the wrong width, its product's other rows would only give misleading problems.
    products: findings.problems.length > 0 ? [] : format.read(sheet, options.currency),
    ignoredColumns: sheet.ignoredColumns(),
    headers: new Map(Object.keys(format.columns).map((column) => [column, sheet.headerOf(column)])),
  };
}
