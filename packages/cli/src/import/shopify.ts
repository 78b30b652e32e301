import { isCurrency } from '@souk/commerce';
import { readBarcodes, readList, readPath, readPaths } from './cell-text.ts';
import { quoted } from './findings.ts';
import {
  isWebAddress,
  nameKey,
  UNTAXED,
  withoutRepeats,
  type FileProduct,
  type Image,
  type ProductFormat,
  type ProductInput,
  type VariantInput,
} from './products.ts';
import { BOOLEANS, type Sheet } from './sheet.ts';
import { priceHeaders, shopifyColumns } from './shopify-columns.ts';
import { optionReader } from './shopify-options.ts';
import { damageToCode } from './spreadsheet-damage.ts';
import type { Row } from './table.ts';
import { isAmount, isCount, isFlag } from './unread-columns.ts';

const STATUSES = { active: 'ACTIVE', draft: 'DRAFT', archived: 'ARCHIVED', unlisted: 'DRAFT' } as const;
const POLICIES = { ...BOOLEANS, deny: false, continue: true };
/** Shopify's own columns that are not read. */
const HARMLESS =
  /^(cost per item|google|unit price|included|packed product|variant |(compare at )?price \/)|metafields/i;

const areStatuses = (values: string[], header: string) =>
  /^e?sta[td]/i.test(header) ||
  values.every((value) => isFlag(value) || Object.hasOwn(STATUSES, value.toLowerCase()));

/**
 * A product is the rows that share a handle: one has the title, and each holds a variant, an image, or both.
 * A partial file may lack the row with the title, and then changes only variants.
 */
export const shopifyFormat = (otherCurrencies: string[], isPartial = false): ProductFormat => ({
  name: 'Shopify',
  columns: shopifyColumns(otherCurrencies),
  required: [isPartial ? ['name', 'handle'] : 'name', 'price'],
  isHarmless: (header) => HARMLESS.test(header),
  vital: [
    { columns: ['status', 'published'], fits: areStatuses },
    { columns: ['stock', 'tracker'], fits: (values) => values.every(isCount) },
    { columns: ['compareAtPrice'], fits: (values) => values.every(isAmount) },
  ],
  read(sheet, currency) {
    const handleOf = (row: Row) =>
      sheet.text(row, 'handle')?.toLowerCase() ?? nameKey(sheet.text(row, 'name') ?? '');
    const groups = Map.groupBy(sheet.rows, handleOf);
    for (const row of groups.get('') ?? [])
      sheet.problem(row, 'handle', 'The row has neither a handle nor a title.');
    groups.delete('');
    const setting = { currency, otherCurrencies, isPartial, readOptions: optionReader(sheet, isPartial) };
    const products = [...groups].flatMap(
      ([handle, rows]) => readProduct(sheet, handle, withoutRepeats(sheet, rows), setting) ?? [],
    );
    if (products.some(({ input }) => input.variants.some(({ startTracking }) => startTracking))) {
      sheet.noteOnColumn(
        'tracker',
        "Warning: stock is tracked but has no quantity, as in the export of a shop with several locations, so new variants are sold out. Import Shopify's inventory CSV next (Products > Inventory > Export).",
      );
    }
    return products;
  },
});

interface Setting {
  currency: string;
  otherCurrencies: string[];
  isPartial: boolean;
  readOptions: ReturnType<typeof optionReader>;
}

const flag = (sheet: Sheet, row: Row, column: string) => sheet.choice(row, column, BOOLEANS, 'TRUE or FALSE');

function readProduct(sheet: Sheet, handle: string, rows: Row[], setting: Setting): FileProduct | undefined {
  const [titled, ...otherTitled] = rows.filter((row) => sheet.isFilled(row, 'name'));
  const first = titled ?? rows[0];
  if (!first) return undefined;
  if (!titled && !setting.isPartial) {
    const message = `No row with the handle ${quoted(handle)} has a title. To change only some variants, use --keep-variants.`;
    return sheet.problem(first, 'name', message);
  }
  const name = sheet.text(first, 'name') ?? handle;
  for (const row of otherTitled.filter((other) => sheet.text(other, 'name') !== name)) {
    sheet.problem(
      row,
      'handle',
      `Line ${first.line} has this handle with another title. Each product needs its own.`,
    );
  }
  if (flag(sheet, first, 'giftCard')) {
    for (const row of rows) sheet.skip(row, `${quoted(name)} is a gift card, which Souk cannot redeem.`);
    return undefined;
  }

  const marksOfVariant = [
    'price',
    'sku',
    'Option1 Value',
    ...setting.otherCurrencies.map((code) => priceHeaders(code).price),
  ];
  const isVariant = (row: Row) => marksOfVariant.some((column) => sheet.isFilled(row, column));
  const variantRows = rows.filter(isVariant);
  if (variantRows.length === 0) return sheet.problem(first, 'price', `${quoted(name)} has no price.`);
  for (const row of rows.filter(
    (other) => other !== first && !isVariant(other) && !sheet.isFilled(other, 'images'),
  )) {
    sheet.skip(row, 'It has neither a variant nor an image.');
  }

  const named = sheet.text(first, 'currency')?.toUpperCase();
  if (named && !isCurrency(named))
    return sheet.problem(first, 'currency', `${quoted(named)} is not an ISO 4217 code.`);
  const images = readImages(sheet, rows);
  const priced = named ? { ...setting, currency: named } : setting;
  const variants = variantRows.map((row) => readVariant(sheet, row, first, images, priced));
  const clearable = (column: string) => sheet.clearing(column, sheet.text(first, column));
  const input: ProductInput = titled
    ? {
        handle: sheet.text(first, 'handle') ?? name,
        name,
        descriptionHtml: clearable('descriptionHtml'),
        seoTitle: clearable('seoTitle'),
        seoDescription: clearable('seoDescription'),
        status: readStatus(sheet, first),
        vendor: clearable('vendor'),
        tags: sheet.has('tags') ? readList(sheet.text(first, 'tags') ?? '') : undefined,
        attributes: sheet.clearing('attributes', sheet.json(first, 'attributes')),
        images,
        categories: readCategories(sheet, first),
        variants,
      }
    : { handle, images, variants };
  return { input, line: first.line, variantLines: variantRows.map(({ line }) => line) };
}

/** An active product that is not published is not on sale. */
function readStatus(sheet: Sheet, row: Row): ProductInput['status'] {
  const status = sheet.choice(row, 'status', STATUSES, 'active, draft or archived');
  const isPublished = flag(sheet, row, 'published');
  const ownStatus = sheet.choice(row, 'ownStatus', STATUSES, 'active, draft or archived');
  if (ownStatus && status === 'DRAFT') return ownStatus;
  if (isPublished === false && status !== 'ARCHIVED') return 'DRAFT';
  return status ?? (isPublished ? 'ACTIVE' : undefined);
}

/** Undefined where Shopify's columns are blank, so that categories given in the shop since then stay. */
function readCategories(sheet: Sheet, row: Row): string[][] | undefined {
  const taxonomy = sheet.text(row, 'taxonomy') ?? '';
  const paths = [
    ...readPaths(sheet.text(row, 'categories') ?? ''),
    /^uncategorized$/i.test(taxonomy) ? [] : readPath(taxonomy),
    ...['type', 'collection'].map((column) => [sheet.text(row, column) ?? []].flat()),
  ].filter((path) => path.length > 0);
  return paths.length > 0 || sheet.has('categories') ? paths : undefined;
}

function urlIn(sheet: Sheet, row: Row, column: string): string | undefined {
  const url = sheet.text(row, column);
  return !url || isWebAddress(url)
    ? url
    : sheet.problem(row, column, `${quoted(url)} is not an http or https URL.`);
}

function readImages(sheet: Sheet, rows: Row[]): Image[] | undefined {
  if (!sheet.has('images')) return undefined;
  const images = new Map<string, string | undefined>();
  const placed = rows.map((row) => ({
    row,
    position: sheet.quantity(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER,
  }));
  for (const { row } of placed.sort((a, b) => a.position - b.position)) {
    const url = urlIn(sheet, row, 'images');
    if (url && !images.has(url)) images.set(url, sheet.text(row, 'imageAltText'));
  }
  // In Shopify a variant's image is one of its product's. In Souk's own export it stands by itself.
  for (const url of sheet.has('variantImageAltText')
    ? []
    : rows.map((row) => urlIn(sheet, row, 'variantImage')))
    if (url && !images.has(url)) images.set(url, undefined);
  return [...images].map(([url, altText]) => ({ url, altText }));
}

function readVariantImage(sheet: Sheet, row: Row, images: Image[] | undefined): Image | undefined {
  const url = urlIn(sheet, row, 'variantImage');
  if (url === undefined) return undefined;
  if (sheet.has('variantImageAltText')) return { url, altText: sheet.text(row, 'variantImageAltText') };
  return images?.find((image) => image.url === url) ?? { url };
}

function readVariant(
  sheet: Sheet,
  row: Row,
  first: Row,
  images: Image[] | undefined,
  { currency, otherCurrencies, readOptions }: Setting,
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
