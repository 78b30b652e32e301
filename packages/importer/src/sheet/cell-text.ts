// How text is written into a cell and read back. Export and import share it, so that the two stay inverses.
import { damageToCode } from './spreadsheet-damage.ts';

/** A spreadsheet would run such a cell as a formula. Apostrophes in front count, so that guarding can be undone. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

export const guardCell = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Also unwraps `="0042"`, which is how some programs keep a number as text. */
export function readCell(cell: string): string {
  const text = cell.trim();
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return text.startsWith('="') ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}

/** An apostrophe keeps a spreadsheet from turning a code into a number. */
export const guardCode = (code: string): string =>
  /^'|^\d+$/.test(code) || FORMULA.test(code) || damageToCode(code) ? `'${code}` : code;

export const readCode = (cell: string): string =>
  cell.trim().startsWith("'") ? cell.trim().slice(1).trim() : readCell(cell);

export const writeBarcode = (barcode: string): string => barcode.replace(/[\\;:]/g, '\\$&');

/** Shopify's `ean:4006381333931; upc:036000291452` has two. A backslash escapes `;` and `:`. */
export const readBarcodes = (text: string): string[] =>
  (text.match(/(?:\\.?|[^\\;])+/gs) ?? [])
    .map((item) =>
      item
        .trim()
        .replace(/^[a-z][\w-]*:\s*/i, '')
        .replace(/\\([\\;:])/g, '$1'),
    )
    .filter(Boolean);

const escaped = (text: string, marks: RegExp) => text.replace(marks, '\\$&');
const unescaped = (text: string) => text.replace(/\\([\\,>])/g, '$1').trim();
const itemsOf = (text: string) => text.match(/(?:\\.?|[^\\,])+/gs) ?? [];

export const writeList = (items: string[]): string => items.map((item) => escaped(item, /[\\,]/g)).join(', ');

/** `a, b\, c` has two items. */
export const readList = (text: string): string[] => itemsOf(text).map(unescaped).filter(Boolean);

export const writePaths = (paths: string[][]): string =>
  paths.map((path) => path.map((name) => escaped(name, /[\\,>]/g)).join(' > ')).join(', ');

/** `Clothing > Shirts` */
export const readPath = (text: string): string[] =>
  (text.match(/(?:\\.?|[^\\>])+/gs) ?? []).map(unescaped).filter(Boolean);

/** `Clothing > Shirts, Sale` */
export const readPaths = (text: string): string[][] =>
  itemsOf(text)
    .map(readPath)
    .filter((path) => path.length > 0);
