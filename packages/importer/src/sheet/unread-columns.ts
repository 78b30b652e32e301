import { quoted, type Finding } from '../findings.ts';
import { optionNames, type ImportOptions } from '../options.ts';
import { placeColumns, type Format } from './headers.ts';
import { takeApart } from './numbers.ts';
import { BOOLEANS } from './cells.ts';
import type { Table } from './table.ts';

export const isFlag = (text: string): boolean =>
  Object.hasOwn(BOOLEANS, text.toLowerCase()) || /^(-1|[012])([.,]0+)?$/.test(text);

/** Barcodes are longer. */
export const isCount = (text: string): boolean =>
  /^'?-?(\d{1,7}|\d{1,3}([\s.,']\d{3})+)([.,]0+)?$/.test(text);

export function isAmount(text: string): boolean {
  const written = takeApart(text);
  // A sign made of capitals or symbols is a currency's, where `12 cm` is a length.
  return (
    written !== undefined &&
    !/^\d{10}/.test(written.digits) &&
    /^$|\p{Sc}|^[A-Z]{3}$|^(zł|kr|Kč|Ft|lei)/u.test(written.sign)
  );
}

/**
 * In a file that is not in English, a status, stock or a price may stand under a header that is not known. Importing
 * without it would put drafts on sale, or sell what is sold out, so each column that may be one is a problem.
 */
export function doubtUnreadColumns(
  table: Table,
  format: Format,
  headers: string[],
  options: ImportOptions,
): Finding[] {
  const { map, ignore } = optionNames(options);
  const isMapped = Boolean(options.map?.length);
  const placed = placeColumns(format.columns, headers);
  const read = new Set([...placed.values()].flat());
  const unknown = [...headers.entries()].filter(
    ([place, header]) => header !== '' && !read.has(place) && !format.isHarmless?.(header),
  );
  const isForeign =
    isMapped || format.isTranslated || unknown.some(([, header]) => /[^\P{L}a-zA-Z]/u.test(header));
  const lacking = format.vital?.filter(({ columns }) => !columns.some((column) => placed.has(column))) ?? [];
  if (!isForeign || lacking.length === 0) return [];

  return unknown.flatMap(([place, header]) => {
    const values = [...new Set(table.rows.map(({ cells }) => cells[place]?.trim() ?? ''))].filter(Boolean);
    const names = lacking
      .filter(({ fits }) => values.length > 0 && fits(values, header))
      .map(({ columns }) => format.columns[columns[0]]?.[0] ?? '');
    if (names.length === 0) return [];
    const message =
      `The column is not read, and may be ${names.map(quoted).join(' or ')}, which the file lacks. ` +
      `Say so with ${map} ${quoted(`${header}=${names[0]}`)}, or leave it out with ${ignore} ${quoted(header)}.`;
    return [{ line: table.header.line, column: header, message }];
  });
}
