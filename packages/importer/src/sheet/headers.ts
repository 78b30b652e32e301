import { MissingColumns, quoted, UnreadableFile } from '../findings.ts';
import type { OptionNames } from '../options.ts';

/** Each column under the names that it goes by, the usual one first. */
export type Columns = Record<string, readonly string[]>;

export interface Format {
  name: string;
  columns: Columns;
  /** Of each list within it, one column is enough. */
  required: (string | string[])[];
  isTranslated?: boolean;
  /** The columns that decide what is on sale and at what price, and whether a column's values could be theirs. */
  vital?: { columns: [string, ...string[]]; fits(values: string[], header: string): boolean }[];
  /** Whether a header that is not read is known to be none of those. */
  isHarmless?(header: string): boolean;
  /** Whether a row may end early, after so many cells. */
  shortWidths?(headers: string[]): (width: number) => boolean;
}

/** Ignores case, spaces and punctuation, so `Compare-at price` is `COMPARE AT PRICE`. */
export const headerKey = (header: string): string =>
  header
    .normalize('NFKC')
    .toLowerCase()
    // In capitals, the Turkish ı is an I.
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}]/gu, '');

export const knownKeys = (formats: Columns[]): Set<string> =>
  new Set(formats.flatMap((columns) => Object.values(columns).flat().map(headerKey)));

/** The headers as the mappings rename them. Either side of a pair may be the file's own. */
export function applyMappings(
  headers: string[],
  mappings: [string, string][],
  known: Set<string>,
  names: OptionNames,
): string[] {
  const renamed = [...headers];
  const placeOf = (name: string) => headers.findIndex((header) => headerKey(header) === headerKey(name));
  for (const [left, right] of mappings) {
    const [header, column] =
      placeOf(left) >= 0 && known.has(headerKey(right)) ? [left, right] : [right, left];
    if (placeOf(left) < 0 && placeOf(right) < 0) {
      throw new MissingColumns(`${names.map} ${quoted(`${left}=${right}`)}: the file has no such header.`);
    }
    if (placeOf(header) < 0 || !known.has(headerKey(column))) {
      throw new UnreadableFile(
        `${names.map} ${quoted(`${left}=${right}`)}: that is not a Shopify or WooCommerce column that Souk reads.`,
      );
    }
    // A header that already had the column's name gives way.
    if (renamed[placeOf(column)] === headers[placeOf(column)] && placeOf(column) >= 0)
      renamed[placeOf(column)] = '';
    renamed[placeOf(header)] = column;
  }
  return renamed;
}

/** The headers without those that are ignored, by the names that the file gives them. */
export function withoutColumns(
  headers: string[],
  original: string[],
  ignored: string[],
  names: OptionNames,
): string[] {
  const keys = original.map(headerKey);
  const unknown = ignored.find((header) => !keys.includes(headerKey(header)));
  if (unknown !== undefined)
    throw new MissingColumns(`${names.ignore} ${quoted(unknown)}: the file has no such header.`);
  const ignoredKeys = new Set<string | undefined>(ignored.map(headerKey));
  return headers.map((header, place) => (ignoredKeys.has(keys[place]) ? '' : header));
}

/** Where each column that the file has stands. */
export function placeColumns(columns: Columns, headers: string[]): Map<string, number[]> {
  const keys = headers.map(headerKey);
  const places = Map.groupBy(keys.keys(), (place) => keys[place]);
  return new Map(
    Object.entries(columns).flatMap(([column, spellings]) => {
      const found = spellings.map((name) => places.get(headerKey(name))).find(Boolean);
      return found ? [[column, found] as const] : [];
    }),
  );
}

/** The format whose required columns are all there. Otherwise says which are missing, and how to supply them. */
export function chooseFormat<Known extends Format>(
  formats: Known[],
  headers: string[],
  line: number,
  names: OptionNames,
): Known {
  const ranked = formats
    .map((format) => {
      const placed = placeColumns(format.columns, headers);
      const missing = format.required
        .map((columns) => [columns].flat())
        .filter((columns) => !columns.some((column) => placed.has(column)));
      return {
        format,
        placed,
        missing: missing.map(([column = '']) => format.columns[column]?.[0] ?? column),
      };
    })
    .sort((a, b) => b.placed.size - a.placed.size);
  const complete = ranked.find(({ missing }) => missing.length === 0);
  if (complete) return complete.format;
  const lacks = [...new Set(formats.map(({ name }) => name))].map((name) => {
    const closest = ranked.find(({ format }) => format.name === name);
    return `${closest?.missing.map(quoted).join(', ')} for a ${name} file`;
  });
  throw new MissingColumns(
    `Columns are missing: ${lacks.join(', or ')}. The headers are ${headers.slice(0, 12).map(quoted).join(', ')}` +
      `${headers.length > 12 ? '…' : '.'} Say which is which with ${names.map}, such as ${names.map} "Your header=${ranked[0]?.missing[0]}".`,
    line,
  );
}
