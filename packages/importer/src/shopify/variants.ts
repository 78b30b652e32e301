import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import { UNTAXED, type Image, type VariantInput } from '../products.ts';
import { readBarcodes } from '../sheet/cell-text.ts';
import { BOOLEANS } from '../sheet/cells.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { damageToCode } from '../sheet/spreadsheet-damage.ts';
import { priceHeaders } from './columns.ts';
import { readVariantImage } from './images.ts';
import type { optionReader } from './options.ts';

const POLICIES = { ...BOOLEANS, deny: false, continue: true };

export interface VariantSetting {
  currency: string;
  otherCurrencies: string[];
  readOptions: ReturnType<typeof optionReader>;
}

export const flag = (sheet: Sheet, row: Row, column: string) =>
  sheet.choice(row, column, BOOLEANS, 'TRUE or FALSE');

export function readVariant(
  sheet: Sheet,
  row: Row,
  first: Row,
  images: Image[] | undefined,
  { currency, otherCurrencies, readOptions }: VariantSetting,
): VariantInput {
  const priceColumns = [
    { currency, price: 'price', compareAtPrice: 'compareAtPrice' },
    ...otherCurrencies.map((code) => ({ currency: code, ...priceHeaders(code) })),
  ];
  const amounts = (kind: 'price' | 'compareAtPrice') =>
    priceColumns.flatMap((columns) => sheet.price(row, columns[kind], columns.currency) ?? []);
  if (!priceColumns.some(({ price }) => sheet.isFilled(row, price)))
    sheet.problem(row, 'price', 'The variant has no price.');
  const { barcode, grams, attributes } = readDetails(sheet, row);
  const { stock, startTracking } = readStock(sheet, row);
  const allowBackorder = sheet.choice(row, 'policy', POLICIES, 'deny or continue');
  const isTaxable = flag(sheet, row, 'taxable');
  return {
    sku: sheet.clearing('sku', sheet.code(row, 'sku')),
    options: readOptions(row, first),
    barcode,
    grams,
    image: sheet.clearing('variantImage', readVariantImage(sheet, row, images)),
    attributes,
    prices: amounts('price'),
    compareAtPrices: sheet.has('compareAtPrice') ? amounts('compareAtPrice') : undefined,
    stock,
    startTracking,
    // An untracked variant has `deny` only because Shopify takes no blank.
    allowBackorder: stock === null ? allowBackorder || undefined : allowBackorder,
    requiresShipping: flag(sheet, row, 'requiresShipping'),
    taxClass: isTaxable === false ? UNTAXED : (sheet.text(row, 'taxClass') ?? (isTaxable && 'standard')),
  };
}

function readBarcode(sheet: Sheet, row: Row): VariantInput['barcode'] {
  const single = sheet.barcode(row, 'barcode');
  if (single !== undefined || !sheet.has('barcodes')) return sheet.clearing('barcode', single);
  const [first = null, ...others] = readBarcodes(sheet.barcode(row, 'barcodes') ?? '');
  if (others.length > 0)
    sheet.note(row, 'barcodes', `A variant has one barcode, so ${quoted(others.join('; '))} is left out.`);
  return first;
}

/** Earlier exports have no columns for the barcode and the weight, and hold them among the attributes. */
function readDetails(sheet: Sheet, row: Row): Pick<VariantInput, 'barcode' | 'grams' | 'attributes'> {
  const barcode = readBarcode(sheet, row);
  const grams = sheet.clearing('grams', sheet.grams(row, 'grams'));
  const attributes = sheet.clearing('variantAttributes', sheet.json(row, 'variantAttributes'));
  if (barcode !== undefined || grams !== undefined) return { barcode, grams, attributes };
  const kept = (attributes ?? {}) as { barcode?: unknown; grams?: unknown };
  const isBarcode = (value: unknown): value is string =>
    typeof value === 'string' && value !== '' && !damageToCode(value);
  return {
    barcode: isBarcode(kept.barcode) ? kept.barcode : undefined,
    grams: typeof kept.grams === 'number' && kept.grams >= 0 ? Math.round(kept.grams) : undefined,
    attributes,
  };
}

/** Shopify leaves quantities out of the export of a shop with several locations. */
function readStock(sheet: Sheet, row: Row): Pick<VariantInput, 'stock' | 'startTracking'> {
  const stock = sheet.quantity(row, 'stock');
  if (!sheet.has('tracker')) return { stock: sheet.clearing('stock', stock) };
  if (!sheet.isFilled(row, 'tracker')) return { stock: null };
  return stock === undefined ? { startTracking: true } : { stock };
}
