import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import { UNTAXED, type VariantInput } from '../products.ts';
import { BOOLEANS } from '../sheet/cells.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { ATTRIBUTES, WEIGHTS } from './columns.ts';
import { attributesOf, readImages, typesOf } from './lists.ts';

/** A variation without a weight has its parent's. */
function readGrams(sheet: Sheet, row: Row, parent: Row): VariantInput['grams'] {
  const unit = WEIGHTS.find(({ column }) => sheet.has(column));
  return (
    unit && (sheet.grams(sheet.isFilled(row, unit.column) ? row : parent, unit.column, unit.grams) ?? null)
  );
}

export function readVariant(sheet: Sheet, row: Row, parent: Row, currency: string): VariantInput {
  const regular = sheet.price(row, 'price', currency);
  const sale =
    sheet.isFilled(row, 'salePrice') && isSaleOn(sheet, row)
      ? sheet.price(row, 'salePrice', currency)
      : undefined;
  const options = (row === parent ? [] : attributesOf(sheet, row)).filter(
    ({ name, value, column }) =>
      value ||
      sheet.note(row, column, `The variation is for any ${quoted(name)}, so buyers get no choice of it.`),
  );
  const availability = sheet.choice<boolean | 'backorder'>(
    row,
    'inStock',
    { ...BOOLEANS, backorder: 'backorder' },
    '1, 0 or backorder',
  );
  return {
    sku: sheet.clearing('sku', sheet.code(row, 'sku')),
    barcode: sheet.clearing('barcode', sheet.barcode(row, 'barcode')),
    grams: readGrams(sheet, row, parent),
    image: row === parent ? undefined : sheet.clearing('images', readImages(sheet, [row])?.[0]),
    options:
      row === parent || ATTRIBUTES.some(({ name }) => sheet.has(name))
        ? options.map(({ name, value }) => ({ name, value }))
        : undefined,
    prices: [sale ?? regular ?? []].flat(),
    compareAtPrices: sale && regular ? [regular] : [],
    ...readStock(sheet, row, availability === false),
    allowBackorder: sheet.choice(row, 'backorders', { ...BOOLEANS, notify: true }, '1, 0 or notify'),
    requiresShipping: sheet.has('type') ? !typesOf(sheet, row).includes('virtual') : undefined,
    taxClass: readTaxClass(sheet, row, parent),
  };
}

/** Souk has no scheduled prices, so the sale price is taken only if it applies today. */
function isSaleOn(sheet: Sheet, row: Row): boolean {
  const [starts, ends] = [sheet.day(row, 'saleStarts'), sheet.day(row, 'saleEnds')];
  const today = new Date().toISOString().slice(0, 10);
  const isOn = (!starts || starts <= today) && (!ends || ends >= today);
  if (isOn && ends)
    sheet.note(row, 'saleEnds', `The sale price is taken, and will not end by itself on ${ends}.`);
  if (starts && starts > today)
    sheet.note(row, 'saleStarts', `The sale from ${starts} will not start by itself.`);
  return isOn;
}

function readStock(
  sheet: Sheet,
  row: Row,
  isSoldOut: boolean,
): Pick<VariantInput, 'stock' | 'startTracking'> {
  if (sheet.text(row, 'stock')?.toLowerCase() !== 'parent') {
    return { stock: sheet.clearing('stock', sheet.quantity(row, 'stock') ?? (isSoldOut ? 0 : undefined)) };
  }
  sheet.note(row, 'stock', 'Variants cannot share stock. A new one starts at 0; set its own.');
  return { startTracking: true };
}

function readTaxClass(sheet: Sheet, row: Row, parent: Row): string | undefined {
  if (/^(none|shipping)$/i.test(sheet.text(parent, 'taxStatus') ?? '')) return UNTAXED;
  if (!sheet.has('taxClass')) return undefined;
  const own = sheet.text(row, 'taxClass')?.toLowerCase();
  return (own === 'parent' ? sheet.text(parent, 'taxClass')?.toLowerCase() : own) ?? 'standard';
}
