import type { Row } from '../files/row.ts';
import type { FileProduct, ProductInput } from '../products.ts';
import type { Format } from './headers.ts';
import type { Sheet } from './sheet.ts';

export interface ProductFormat<Input = ProductInput> extends Format {
  read(sheet: Sheet, currency: string): FileProduct<Input>[];
}

export const isWebAddress = (text: string): boolean =>
  /^https?:\/\//i.test(text) && (URL.parse(text)?.href.length ?? Infinity) <= 2048;

/** Stands in for a handle where a file has none. The shop makes the slug from it. */
export const nameKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

/** Leaves out a row that says exactly what an earlier one does, as after pasting twice. */
export function withoutRepeats(sheet: Sheet, rows: Row[]): Row[] {
  if (rows.length === 1) return rows;
  const firstLines = new Map<string, number>();
  return rows.filter((row) => {
    const text = row.cells.join('\0');
    const firstLine = firstLines.get(text);
    if (firstLine === undefined) firstLines.set(text, row.line);
    else sheet.skip(row, `It repeats line ${firstLine}.`);
    return firstLine === undefined;
  });
}
