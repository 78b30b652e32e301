import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import type { FileProduct, ProductInput } from '../products.ts';
import { readPaths } from '../sheet/cell-text.ts';
import { BOOLEANS } from '../sheet/cells.ts';
import { nameKey, withoutRepeats, type ProductFormat } from '../sheet/product-format.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { wooCommerceColumns } from './columns.ts';
import type { Language } from './languages.ts';
import { attributesOf, readImages, termsOf, typesOf } from './lists.ts';
import { readVariant } from './variants.ts';
import { decodeName, withParagraphs } from './wordpress-text.ts';

const UNSUPPORTED: Record<string, string> = {
  grouped: 'a grouped product, which only lists other products',
  external: 'an external product, which is sold on another site',
};
const FLAVOURS = ['virtual', 'downloadable'];

/** A product is a `simple` row, or a `variable` row with the `variation` rows that name it as their parent. */
export const wooCommerceFormat = (language: Language): ProductFormat => ({
  ...wooCommerceColumns(language),
  read(sheet, currency) {
    const rows = withoutRepeats(sheet, sheet.rows);
    const parents = rows.filter((row) => kindOf(sheet, row) !== 'variation');
    const variations = variationsByParent(sheet, rows, parents);
    const namesakes = Map.groupBy(parents, (row) => nameKey(nameOf(sheet, row)));
    return parents.flatMap((row) => {
      const name = nameOf(sheet, row);
      // The file has no handles. Products of one name are told apart by what else is their own.
      const isShared = (namesakes.get(nameKey(name))?.length ?? 0) > 1;
      const handle = isShared ? `${name} ${sheet.code(row, 'sku') ?? sheet.text(row, 'id') ?? ''}` : name;
      return readProduct(sheet, row, variations.get(row) ?? [], { handle, currency }) ?? [];
    });
  },
});

const nameOf = (sheet: Sheet, row: Row) => decodeName(sheet.text(row, 'name') ?? '');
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
  const name = nameOf(sheet, row);
  if (name === '') return sheet.problem(row, 'name', 'The product has no name.');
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

  const input: ProductInput = {
    handle: setting.handle,
    name,
    descriptionHtml: sheet.clearing('descriptionHtml', readDescription(sheet, row)),
    status: readStatus(sheet, row),
    vendor: sheet.clearing('vendor', termsOf(sheet, row, 'vendor')[0]),
    tags: sheet.has('tags') ? termsOf(sheet, row, 'tags') : undefined,
    attributes: kind === 'simple' ? asAttributes(attributesOf(sheet, row)) : undefined,
    images: sheet.has('images') ? readImages(sheet, [row, ...variantRows]) : undefined,
    categories: sheet.has('categories')
      ? readPaths(sheet.text(row, 'categories') ?? '').map((path) => path.map(decodeName))
      : undefined,
    variants: variantRows.map((each) => readVariant(sheet, each, row, setting.currency)),
  };
  return { input, line: row.line, variantLines: variantRows.map(({ line }) => line) };
}

/** A product's page shows the short description first, and then the long one. */
function readDescription(sheet: Sheet, row: Row): string | undefined {
  const [short = '', long = ''] = ['shortDescription', 'descriptionHtml'].map((column) =>
    sheet.text(row, column),
  );
  const parts = long.includes(short) ? [long] : [short, long];
  return parts.filter(Boolean).map(withParagraphs).join('\n') || undefined;
}

/** Souk has no product that is on sale but not listed. */
function readStatus(sheet: Sheet, row: Row): ProductInput['status'] {
  const published = publishedOf(sheet, row);
  if (published === false || published === 'draft') return 'DRAFT';
  if (sheet.text(row, 'visibility')?.toLowerCase() !== 'hidden') return published && 'ACTIVE';
  sheet.note(row, 'visibility', `${quoted(nameOf(sheet, row))} is hidden, so it becomes a draft.`);
  return 'DRAFT';
}

const byPosition = (sheet: Sheet, rows: Row[]) =>
  rows
    .map((row) => ({ row, position: sheet.quantity(row, 'position') ?? 0 }))
    .sort((a, b) => a.position - b.position)
    .map(({ row }) => row);

function asAttributes(attributes: { name: string; value: string }[]): object | undefined {
  const given = attributes.filter(({ value }) => value);
  return given.length > 0 ? Object.fromEntries(given.map(({ name, value }) => [name, value])) : undefined;
}
