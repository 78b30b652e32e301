// The cells that hold lists, which products and their variations both have.
import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import type { ProductInput } from '../products.ts';
import { readList } from '../sheet/cell-text.ts';
import { isWebAddress } from '../sheet/product-format.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { ATTRIBUTES } from './columns.ts';
import { decodeName } from './wordpress-text.ts';

export const termsOf = (sheet: Sheet, row: Row, column: string) =>
  readList(sheet.text(row, column) ?? '')
    .map(decodeName)
    .filter(Boolean);

export const typesOf = (sheet: Sheet, row: Row) => readList(sheet.text(row, 'type')?.toLowerCase() ?? '');

export const attributesOf = (sheet: Sheet, row: Row) =>
  ATTRIBUTES.flatMap((columns) => {
    const name = sheet.text(row, columns.name);
    return name
      ? [
          {
            name: decodeName(name),
            value: termsOf(sheet, row, columns.value).join(', '),
            column: columns.value,
          },
        ]
      : [];
  });

export function readImages(sheet: Sheet, rows: Row[]): ProductInput['images'] {
  const urls = rows.flatMap((row) =>
    readList(sheet.text(row, 'images') ?? '').filter(
      (url) =>
        isWebAddress(url) ||
        sheet.note(row, 'images', `${quoted(url)} is not a URL, so the image is left out.`),
    ),
  );
  return [...new Set(urls)].map((url) => ({ url }));
}
