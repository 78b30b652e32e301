import { readList, readPaths } from './cell-text.ts';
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
import type { Row } from './table.ts';

const ATTRIBUTES = OPTION_NUMBERS.map((number) => ({
  name: `Attribute ${number} name`,
  value: `Attribute ${number} value(s)`,
}));

const UNSUPPORTED: Record<string, string> = {
  grouped: 'a grouped product, which only lists other products',
  external: 'an external product, which is sold on another site',
};
const FLAVOURS = ['virtual', 'downloadable'];

/** A product is a `simple` row, or a `variable` row with the `variation` rows that name it as their parent. */
export const wooCommerceFormat: ProductFormat = {
  name: 'WooCommerce',
  columns: {
    id: ['ID'],
    type: ['Type'],
    sku: ['SKU'],
    name: ['Name'],
    published: ['Published'],
    shortDescription: ['Short description'],
    descriptionHtml: ['Description'],
    saleStarts: ['Date sale price starts'],
    saleEnds: ['Date sale price ends'],
    taxStatus: ['Tax status'],
    taxClass: ['Tax class'],
    inStock: ['In stock?'],
    stock: ['Stock'],
    backorders: ['Backorders allowed?'],
    salePrice: ['Sale price'],
    price: ['Regular price'],
    categories: ['Categories'],
    tags: ['Tags'],
    vendor: ['Brands'],
    images: ['Images'],
    parent: ['Parent'],
    position: ['Position'],
    ...Object.fromEntries(
      ATTRIBUTES.flatMap(({ name, value }) => [name, value]).map((header) => [header, [header] as const]),
    ),
  },
  required: ['name', 'price'],
  read(sheet, currency) {
    const rows = withoutRepeats(sheet, sheet.rows);
    const parents = rows.filter((row) => kindOf(sheet, row) !== 'variation');
    const variations = variationsByParent(sheet, rows, parents);
    const namesakes = Map.groupBy(parents, (row) => nameKey(sheet.text(row, 'name') ?? ''));
    return parents.flatMap((row) => {
      const name = sheet.text(row, 'name') ?? '';
      // The file has no handles. Products of one name are told apart by what else is their own.
      const isShared = (namesakes.get(nameKey(name))?.length ?? 0) > 1;
      const handle = isShared ? `${name} ${sheet.code(row, 'sku') ?? sheet.text(row, 'id') ?? ''}` : name;
      return readProduct(sheet, row, variations.get(row) ?? [], { handle, currency }) ?? [];
    });
  },
};

const typesOf = (sheet: Sheet, row: Row) => readList(sheet.text(row, 'type')?.toLowerCase() ?? '');
const kindOf = (sheet: Sheet, row: Row) =>
  typesOf(sheet, row).find((type) => !FLAVOURS.includes(type)) ?? 'simple';
const publishedOf = (sheet: Sheet, row: Row) =>
  sheet.choice<boolean | 'draft'>(
    row,
    'published',
    { ...BOOLEANS, '-1': 'draft', '2': 'draft' },
    '1, 0 or -1',
  );

/** A variation names its parent by SKU, or as `id:123`. */
function variationsByParent(sheet: Sheet, rows: Row[], parents: Row[]): Map<Row | undefined, Row[]> {
  const byReference = new Map<string | undefined, Row>();
  for (const row of parents.filter((parent) => kindOf(sheet, parent) !== 'simple')) {
    byReference.set(`id:${sheet.text(row, 'id')}`, row).set(sheet.code(row, 'sku'), row);
  }
  byReference.delete(undefined);
  const variations = rows.filter((row) => kindOf(sheet, row) === 'variation');
  const byParent = Map.groupBy(variations, (row) => byReference.get(sheet.code(row, 'parent')));
  for (const row of byParent.get(undefined) ?? []) {
    sheet.problem(
      row,
      'parent',
      `The file has no variable product ${quoted(sheet.text(row, 'parent') ?? '')} for this variation.`,
    );
  }
  return byParent;
}

function readProduct(
  sheet: Sheet,
  row: Row,
  variations: Row[],
  setting: { handle: string; currency: string },
): FileProduct | undefined {
  const name = sheet.text(row, 'name');
  if (name === undefined) return sheet.problem(row, 'name', 'The product has no name.');
  const kind = kindOf(sheet, row);
  if (kind !== 'simple' && kind !== 'variable') {
    const what = Object.hasOwn(UNSUPPORTED, kind)
      ? UNSUPPORTED[kind]
      : `of the type ${quoted(kind)}, which Souk does not have`;
    for (const each of [row, ...variations]) sheet.skip(each, `${quoted(name)} is ${what}.`);
    return undefined;
  }

  const variantRows = (kind === 'simple' ? [row] : byPosition(sheet, variations)).filter((each) => {
    if (!sheet.isFilled(each, 'price') && !sheet.isFilled(each, 'salePrice'))
      return sheet.skip(each, `${quoted(name)} has no price here, so it cannot be bought.`);
    return (
      each === row ||
      publishedOf(sheet, each) !== false ||
      sheet.skip(each, `This variation of ${quoted(name)} is not enabled.`)
    );
  });
  if (variantRows.length === 0)
    return kind === 'simple'
      ? undefined
      : sheet.skip(row, `${quoted(name)} has no variation that can be bought.`);

  const published = publishedOf(sheet, row);
  const description = sheet.text(row, 'descriptionHtml') ?? sheet.text(row, 'shortDescription');
  const input: ProductInput = {
    handle: setting.handle,
    name,
    // The exporter writes a line break as `\n`.
    descriptionHtml: sheet.clearing('descriptionHtml', description?.replaceAll('\\n', '\n')),
    status: published === undefined ? undefined : published === true ? 'ACTIVE' : 'DRAFT',
    vendor: sheet.clearing('vendor', readList(sheet.text(row, 'vendor') ?? '')[0]),
    tags: sheet.has('tags') ? readList(sheet.text(row, 'tags') ?? '') : undefined,
    attributes: kind === 'simple' ? asAttributes(attributesOf(sheet, row)) : undefined,
    images: sheet.has('images') ? readImages(sheet, [row, ...variantRows]) : undefined,
    categories: sheet.has('categories') ? readPaths(sheet.text(row, 'categories') ?? '') : undefined,
    variants: variantRows.map((each) => readVariant(sheet, each, row, setting.currency)),
  };
  return { input, line: row.line, variantLines: variantRows.map(({ line }) => line) };
}

const byPosition = (sheet: Sheet, rows: Row[]) =>
  rows
    .map((row) => ({ row, position: sheet.quantity(row, 'position') ?? 0 }))
    .sort((a, b) => a.position - b.position)
    .map(({ row }) => row);

const attributesOf = (sheet: Sheet, row: Row) =>
  ATTRIBUTES.flatMap((columns) => {
    const name = sheet.text(row, columns.name);
    return name
      ? [{ name, value: readList(sheet.text(row, columns.value) ?? '').join(', '), column: columns.value }]
      : [];
  });

function asAttributes(attributes: { name: string; value: string }[]): object | undefined {
  const given = attributes.filter(({ value }) => value);
  return given.length > 0 ? Object.fromEntries(given.map(({ name, value }) => [name, value])) : undefined;
}

function readImages(sheet: Sheet, rows: Row[]): ProductInput['images'] {
  const urls = rows.flatMap((row) =>
    readList(sheet.text(row, 'images') ?? '').filter(
      (url) =>
        isWebAddress(url) ||
        sheet.note(row, 'images', `${quoted(url)} is not a URL, so the image is left out.`),
    ),
  );
  return [...new Set(urls)].map((url) => ({ url }));
}

function readVariant(sheet: Sheet, row: Row, parent: Row, currency: string): VariantInput {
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
    options: options.map(({ name, value }) => ({ name, value })),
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
  const [starts, ends] = ['saleStarts', 'saleEnds'].map((column) => {
    const text = sheet.text(row, column);
    return (
      text &&
      (/^\d{4}-\d\d-\d\d/.exec(text)?.[0] ??
        sheet.problem(row, column, `${quoted(text)} should be a date such as 2030-01-31.`))
    );
  });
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
