import { isCurrency } from '@souk/kit';
import { readList, readPath, readPaths } from './cell-text.ts';
import { quoted } from './findings.ts';
import {
  isWebAddress,
  nameKey,
  OPTION_NUMBERS,
  UNTAXED,
  withoutRepeats,
  type FileProduct,
  type ProductFormat,
  type ProductInput,
  type VariantInput,
} from './products.ts';
import { BOOLEANS, type Sheet } from './sheet.ts';
import { optionHeaders, priceHeaders, shopifyColumns } from './shopify-columns.ts';
import type { Row } from './table.ts';

const STATUSES = { active: 'ACTIVE', draft: 'DRAFT', archived: 'ARCHIVED', unlisted: 'DRAFT' } as const;
const POLICIES = { ...BOOLEANS, deny: false, continue: true };
const OPTIONS = OPTION_NUMBERS.map(optionHeaders);

/** A product is the rows that share a handle: one has the title, and each holds a variant, an image, or both. */
export const shopifyFormat = (otherCurrencies: string[]): ProductFormat => ({
  name: 'Shopify',
  columns: shopifyColumns(otherCurrencies),
  required: ['name', 'price'],
  read(sheet, currency) {
    const handleOf = (row: Row) =>
      sheet.text(row, 'handle')?.toLowerCase() ?? nameKey(sheet.text(row, 'name') ?? '');
    const groups = Map.groupBy(sheet.rows, handleOf);
    for (const row of groups.get('') ?? [])
      sheet.problem(row, 'handle', 'The row has neither a handle nor a title.');
    groups.delete('');
    return [...groups].flatMap(
      ([handle, rows]) =>
        readProduct(sheet, withoutRepeats(sheet, rows), { handle, currency, otherCurrencies }) ?? [],
    );
  },
});

interface Setting {
  handle: string;
  currency: string;
  otherCurrencies: string[];
}

const flag = (sheet: Sheet, row: Row, column: string) => sheet.choice(row, column, BOOLEANS, 'TRUE or FALSE');

function readProduct(sheet: Sheet, rows: Row[], setting: Setting): FileProduct | undefined {
  const [first, ...otherTitled] = rows.filter((row) => sheet.isFilled(row, 'name'));
  if (!first)
    return (
      rows[0] &&
      sheet.problem(rows[0], 'name', `No row with the handle ${quoted(setting.handle)} has a title.`)
    );
  const name = sheet.text(first, 'name') ?? '';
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
  const input: ProductInput = {
    handle: sheet.text(first, 'handle') ?? name,
    name,
    descriptionHtml: sheet.clearing('descriptionHtml', sheet.text(first, 'descriptionHtml')),
    status: readStatus(sheet, first),
    vendor: sheet.clearing('vendor', sheet.text(first, 'vendor')),
    tags: sheet.has('tags') ? readList(sheet.text(first, 'tags') ?? '') : undefined,
    attributes: sheet.clearing('attributes', sheet.json(first, 'attributes')),
    images: sheet.has('images') ? readImages(sheet, rows) : undefined,
    categories: readCategories(sheet, first),
    variants: variantRows.map((row) =>
      readVariant(sheet, row, first, { ...setting, currency: named ?? setting.currency }),
    ),
  };
  return { input, line: first.line, variantLines: variantRows.map(({ line }) => line) };
}

/** An active product that is not published is not on sale. */
function readStatus(sheet: Sheet, row: Row): ProductInput['status'] {
  const status = sheet.choice(row, 'status', STATUSES, 'active, draft or archived');
  const isPublished = flag(sheet, row, 'published');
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

function readImages(sheet: Sheet, rows: Row[]): ProductInput['images'] {
  const urlIn = (row: Row, column: string) => {
    const url = sheet.text(row, column);
    return !url || isWebAddress(url)
      ? url
      : sheet.problem(row, column, `${quoted(url)} is not an http or https URL.`);
  };
  const images = new Map<string, string | undefined>();
  const placed = rows.map((row) => ({
    row,
    position: sheet.quantity(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER,
  }));
  for (const { row } of placed.sort((a, b) => a.position - b.position)) {
    const url = urlIn(row, 'images');
    if (url && !images.has(url)) images.set(url, sheet.text(row, 'imageAltText'));
  }
  for (const url of rows.map((row) => urlIn(row, 'variantImage')))
    if (url && !images.has(url)) images.set(url, undefined);
  return [...images].map(([url, altText]) => ({ url, altText }));
}

function readVariant(
  sheet: Sheet,
  row: Row,
  first: Row,
  { currency, otherCurrencies }: Setting,
): VariantInput {
  const priceColumns = [
    { currency, price: 'price', compareAtPrice: 'compareAtPrice' },
    ...otherCurrencies.map((code) => ({ currency: code, ...priceHeaders(code) })),
  ];
  const amounts = (kind: 'price' | 'compareAtPrice') =>
    priceColumns.flatMap((columns) => sheet.price(row, columns[kind], columns.currency) ?? []);
  if (!priceColumns.some(({ price }) => sheet.isFilled(row, price)))
    sheet.problem(row, 'price', 'The variant has no price.');
  const isTaxable = flag(sheet, row, 'taxable');
  return {
    sku: sheet.clearing('sku', sheet.code(row, 'sku')),
    options: readOptions(sheet, row, first),
    attributes: sheet.clearing(
      'variantAttributes',
      sheet.json(row, 'variantAttributes') ?? readMeasures(sheet, row),
    ),
    prices: amounts('price'),
    compareAtPrices: sheet.has('compareAtPrice') ? amounts('compareAtPrice') : undefined,
    ...readStock(sheet, row),
    allowBackorder: sheet.choice(row, 'policy', POLICIES, 'deny or continue'),
    requiresShipping: flag(sheet, row, 'requiresShipping'),
    taxClass: isTaxable === false ? UNTAXED : (sheet.text(row, 'taxClass') ?? (isTaxable && 'standard')),
  };
}

/** Option names stand on a product's first row. `Default Title` is how Shopify writes that there are none. */
function readOptions(sheet: Sheet, row: Row, first: Row): VariantInput['options'] {
  return OPTIONS.flatMap((columns) => {
    const value = sheet.text(row, columns.value);
    if (value === undefined || value.toLowerCase() === 'default title') return [];
    const name = sheet.text(row, columns.name) ?? sheet.text(first, columns.name);
    if (name === undefined)
      sheet.problem(row, columns.value, `${quoted(value)} has no ${columns.name} on line ${first.line}.`);
    return name === undefined ? [] : [{ name, value }];
  });
}

function readMeasures(sheet: Sheet, row: Row): object | undefined {
  const [barcode, grams] = [sheet.code(row, 'barcode'), sheet.measure(row, 'grams') || undefined];
  return (barcode ?? grams) === undefined ? undefined : { barcode, grams };
}

/** Shopify leaves quantities out of the export of a shop with several locations. */
function readStock(sheet: Sheet, row: Row): Pick<VariantInput, 'stock' | 'startTracking'> {
  const stock = sheet.quantity(row, 'stock');
  if (!sheet.has('tracker')) return { stock: sheet.clearing('stock', stock) };
  if (!sheet.isFilled(row, 'tracker')) return { stock: null };
  return stock === undefined ? { startTracking: true } : { stock };
}
