import { quoted } from '../findings.ts';
import { placeColumns, type Columns } from '../sheet/headers.ts';
import type { FileProduct, StockInput } from '../products.ts';
import type { ProductFormat } from '../sheet/product-format.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { optionHeaders, SHOPIFY_COLUMNS } from './columns.ts';
import { optionReader } from './options.ts';
import type { Row } from '../files/row.ts';

const { handle, name, sku, barcode } = SHOPIFY_COLUMNS;

export const INVENTORY_COLUMNS: Columns = {
  handle,
  name,
  sku,
  barcode,
  ...Object.fromEntries(
    [1, 2, 3].flatMap((number) => Object.values(optionHeaders(number))).map((header) => [header, [header]]),
  ),
  customsCode: ['HS Code'],
  origin: ['COO'],
  location: ['Location'],
  bin: ['Bin name'],
  incoming: ['Incoming (not editable)', 'Incoming'],
  unavailable: ['Unavailable (not editable)', 'Unavailable'],
  committed: ['Committed (not editable)', 'Committed'],
  available: ['Available (not editable)', 'Available'],
  onHand: ['On hand (current)', 'On hand'],
  newOnHand: ['On hand (new)'],
};

/**
 * Shopify's inventory CSV, if the headers are those of one. It has either a row for each variant and location, with
 * every kind of quantity, or a row for each variant, with what is available under the name of each location.
 */
export function inventoryFormat(headers: string[]): ProductFormat<StockInput> | undefined {
  const placed = placeColumns(INVENTORY_COLUMNS, headers);
  const hasAny = (...columns: string[]) => columns.some((column) => placed.has(column));
  const hasStates = hasAny('location') && hasAny('available', 'onHand', 'newOnHand');
  const known = new Set([...placed.values()].flat());
  const locations = hasStates ? [] : headers.filter((header, place) => header && !known.has(place));
  const hasLocations = hasAny('customsCode', 'origin') && locations.length > 0;
  if (!hasAny('handle') || !(hasStates || hasLocations)) return undefined;
  const columns = locations.map((_, index) => `location ${index}`);
  return {
    name: 'Shopify inventory',
    columns: {
      ...INVENTORY_COLUMNS,
      ...Object.fromEntries(columns.map((column, at) => [column, [locations[at] ?? '']])),
    },
    required: ['handle'],
    read: (sheet) =>
      readProducts(sheet, (row) =>
        hasStates ? unitsForSale(sheet, row) : sumOf(columns.map((column) => unitsIn(sheet, row, column))),
      ),
  };
}

const unitsIn = (sheet: Sheet, row: Row, column: string) =>
  sheet.text(row, column)?.toLowerCase() === 'not stocked' ? 0 : sheet.quantity(row, column);

const sumOf = (counts: (number | undefined)[]) =>
  counts.reduce((sum, count) => (count === undefined ? sum : (sum ?? 0) + count), undefined);

/** Shopify's on hand includes units that are sold and not yet shipped, or set aside, which must not be sold again. */
function unitsForSale(sheet: Sheet, row: Row): number | undefined {
  const [newOnHand, onHand, available, committed, unavailable] = [
    'newOnHand',
    'onHand',
    'available',
    'committed',
    'unavailable',
  ].map((column) => unitsIn(sheet, row, column));
  const counted = newOnHand ?? onHand;
  if (counted === undefined) return available;
  const spokenFor = sumOf([committed, unavailable]) ?? (onHand ?? 0) - (available ?? onHand ?? 0);
  return counted - spokenFor;
}

function readProducts(sheet: Sheet, unitsOf: (row: Row) => number | undefined): FileProduct<StockInput>[] {
  const readOptions = optionReader(sheet);
  const groups = Map.groupBy(sheet.rows, (row) => sheet.text(row, 'handle') ?? '');
  for (const row of groups.get('') ?? []) sheet.problem(row, 'handle', 'The row has no handle.');
  groups.delete('');

  return [...groups].flatMap(([handle, rows]) => {
    const variants = new Map<string, { input: StockInput['variants'][number]; lines: Map<string, number> }>();
    for (const row of rows) {
      const stock = unitsOf(row);
      if (stock === undefined) {
        sheet.skip(row, 'It has no quantity.');
        continue;
      }
      const identity = { options: readOptions(row, rows[0] ?? row), sku: sheet.code(row, 'sku') };
      const key = JSON.stringify(identity.options?.length ? identity.options : identity);
      const variant = variants.get(key) ?? {
        input: { ...identity, stock: 0 },
        lines: new Map<string, number>(),
      };
      const location = sheet.text(row, 'location') ?? '';
      const earlier = variant.lines.get(location);
      if (earlier)
        sheet.problem(
          row,
          'location',
          `Line ${earlier} already counts this variant${location && ` at ${quoted(location)}`}.`,
        );
      variant.input.stock += stock;
      variant.lines.set(location, row.line);
      variants.set(key, variant);
    }
    const variantLines = [...variants.values()].map(({ lines }) => Math.min(...lines.values()));
    const input = { handle, variants: [...variants.values()].map((variant) => variant.input) };
    return variantLines[0] ? [{ input, line: variantLines[0], variantLines }] : [];
  });
}
