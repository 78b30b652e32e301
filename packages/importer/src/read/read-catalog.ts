import { decode } from '../files/decode.ts';
import { UnreadableFile, type Findings } from '../findings.ts';
import {
  applyMappings,
  chooseFormat,
  headerKey,
  knownKeys,
  placeColumns,
  withoutColumns,
} from '../sheet/headers.ts';
import { optionNames, type ReadOptions } from '../options.ts';
import type { FileProduct, ProductInput, StockInput } from '../products.ts';
import type { ProductFormat } from '../sheet/product-format.ts';
import { openSheet } from '../sheet/sheet.ts';
import { currenciesIn, SHOPIFY_COLUMNS } from '../shopify/columns.ts';
import { INVENTORY_COLUMNS, inventoryFormat } from '../shopify/inventory.ts';
import { shopifyFormat } from '../shopify/products.ts';
import { readCsvTable, readSheetTable, rowsOfWrongWidth } from '../sheet/table.ts';
import type { Part } from '../files/unpack.ts';
import { doubtUnreadColumns } from '../sheet/unread-columns.ts';
import { ENGLISH, TRANSLATIONS } from '../woocommerce/languages.ts';
import { wooCommerceFormat } from '../woocommerce/products.ts';

interface Contents<Kind, Input> {
  kind: Kind;
  format: string;
  products: FileProduct<Input>[];
  ignoredColumns: string[];
  /** The file's header for each column that it has. */
  headers: Map<string, string | undefined>;
}

export type CatalogFile = Contents<'products', ProductInput> | Contents<'stock', StockInput>;

const WOOCOMMERCE = [ENGLISH, ...Object.values(TRANSLATIONS)].map(wooCommerceFormat);
const IN_ENGLISH = [shopifyFormat([]).columns, wooCommerceFormat(ENGLISH).columns, INVENTORY_COLUMNS];
const MAPPABLE_KEYS = knownKeys(IN_ENGLISH);
/** What a header can be mapped to, each by its usual name. */
export const MAPPABLE_COLUMNS = [
  ...new Set(IN_ENGLISH.flatMap((columns) => Object.values(columns).flatMap((names) => names.slice(0, 1)))),
];
const KNOWN_KEYS = knownKeys([...IN_ENGLISH, ...WOOCOMMERCE.map(({ columns }) => columns)]);

/** From a table to products or their stock, without the shop. What is wrong with single rows goes into `findings`. */
export function readCatalog(content: Part['content'], options: ReadOptions, findings: Findings): CatalogFile {
  const { map = [], ignore = [] } = options;
  const names = optionNames(options);
  const known = new Set([...KNOWN_KEYS, ...map.flat().map(headerKey)]);
  const isCsv = !Array.isArray(content);
  const table = isCsv
    ? readCsvTable(decode(content, options, findings), known, findings)
    : readSheetTable(content, known, findings);
  const mapped = applyMappings(table.header.cells, map, MAPPABLE_KEYS, names);
  const headers = withoutColumns(mapped, table.header.cells, ignore, names);

  function readAs<Input>(format: ProductFormat<Input>) {
    if (table.rows.length === 0) throw new UnreadableFile('The file has a header but no products.');
    const sheet = openSheet(table, format, headers, findings, options);
    // A sheet's cells cannot shift, and its rows end at their last value.
    const misshapen = isCsv ? rowsOfWrongWidth(table, format.shortWidths?.(mapped)) : [];
    const problems = misshapen.length > 0 ? misshapen : doubtUnreadColumns(table, format, headers, options);
    for (const problem of problems) findings.problems.push(problem);
    return {
      format: format.name,
      // After such a problem, the rows would only give misleading ones.
      products: problems.length > 0 ? [] : format.read(sheet, options.currency),
      ignoredColumns: sheet.ignoredColumns(),
      headers: new Map(Object.keys(format.columns).map((column) => [column, sheet.headerOf(column)])),
    };
  }

  const hasPrices = placeColumns(SHOPIFY_COLUMNS, headers).has('price');
  const inventory = hasPrices ? undefined : inventoryFormat(headers);
  if (inventory) return { kind: 'stock', ...readAs(inventory) };
  const formats = [shopifyFormat(currenciesIn(headers), options.keepVariants), ...WOOCOMMERCE];
  return { kind: 'products', ...readAs(chooseFormat(formats, headers, table.header.line, names)) };
}
