import { isCurrency } from '@souk/commerce/money';
import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import type { FileProduct, ProductInput } from '../products.ts';
import { readList, readPath, readPaths } from '../sheet/cell-text.ts';
import { nameKey, withoutRepeats, type ProductFormat } from '../sheet/product-format.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { isAmount, isCount, isFlag } from '../sheet/unread-columns.ts';
import { priceHeaders, shopifyColumns } from './columns.ts';
import { readImages } from './images.ts';
import { optionReader } from './options.ts';
import { flag, readVariant, type VariantSetting } from './variants.ts';

const STATUSES = { active: 'ACTIVE', draft: 'DRAFT', archived: 'ARCHIVED', unlisted: 'DRAFT' } as const;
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

type Setting = VariantSetting & { isPartial: boolean };

function readProduct(sheet: Sheet, handle: string, rows: Row[], setting: Setting): FileProduct | undefined {
  const [titled, ...otherTitled] = rows.filter((row) => sheet.isFilled(row, 'name'));
  const first = titled ?? rows[0];
  if (!first) return undefined;
  if (!titled && !setting.isPartial) {
    const message = `No row with the handle ${quoted(handle)} has a title. To change only some variants, use ${sheet.optionNames.keepVariants}.`;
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
