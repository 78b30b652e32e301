import { quoted, UnreadableFile } from './findings.ts';

/** Each column under the names that it goes by, the usual one first. */
export type Columns = Record<string, readonly [string, ...string[]]>;

export interface Format {
  name: string;
  columns: Columns;
  required: string[];
}

/** Ignores case, spaces and punctuation, so `Compare-at price` is `COMPARE AT PRICE`. */
export const headerKey = (header: string): string =>
  header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export const knownKeys = (formats: Format[]): Set<string> =>
  new Set(formats.flatMap(({ columns }) => Object.values(columns).flat().map(headerKey)));

/** The headers as `--map` renames them. Either side of a pair may be the file's own. */
export function applyMappings(headers: string[], mappings: [string, string][], known: Set<string>): string[] {
  const renamed = [...headers];
  const placeOf = (name: string) => headers.findIndex((header) => headerKey(header) === headerKey(name));
  for (const [left, right] of mappings) {
    const [header, column] =
      placeOf(left) >= 0 && known.has(headerKey(right)) ? [left, right] : [right, left];
    if (placeOf(left) < 0 && placeOf(right) < 0) {
      throw new UnreadableFile(`--map ${quoted(`${left}=${right}`)}: the file has no such header.`);
    }
    if (placeOf(header) < 0 || !known.has(headerKey(column))) {
      throw new UnreadableFile(
        `--map ${quoted(`${left}=${right}`)}: that is not a Shopify or WooCommerce column that Souk reads.`,
      );
    }
    // A header that already had the column's name gives way.
    if (renamed[placeOf(column)] === headers[placeOf(column)] && placeOf(column) >= 0)
      renamed[placeOf(column)] = '';
    renamed[placeOf(header)] = column;
  }
  return renamed;
}

/** Where each column that the file has stands. */
export function placeColumns({ columns }: Format, headers: string[]): Map<string, number[]> {
  const keys = headers.map(headerKey);
  const placesOf = (name: string) => keys.flatMap((key, place) => (key === headerKey(name) ? [place] : []));
  return new Map(
    Object.entries(columns).flatMap(([column, names]) => {
      const places = names.map(placesOf).find((found) => found.length > 0);
      return places ? [[column, places] as const] : [];
    }),
  );
}

/** The format whose required columns are all there. Otherwise says which are missing, and how to supply them. */
export function chooseFormat<Known extends Format>(formats: Known[], headers: string[], line: number): Known {
  const ranked = formats
    .map((format) => {
      const placed = placeColumns(format, headers);
      const missing = format.required.filter((column) => !placed.has(column));
      return { format, placed, missing: missing.map((column) => format.columns[column]?.[0] ?? column) };
    })
    .sort((a, b) => b.placed.size - a.placed.size);
  const complete = ranked.find(({ missing }) => missing.length === 0);
  if (complete) return complete.format;
  const lacks = ranked.map(
    ({ format, missing }) => `${missing.map(quoted).join(', ')} for a ${format.name} file`,
  );
  throw new UnreadableFile(
    `Columns are missing: ${lacks.join(', or ')}. The headers are ${headers.slice(0, 12).map(quoted).join(', ')}` +
      `${headers.length > 12 ? '…' : '.'} Say which is which with --map, such as --map "Your header=${ranked[0]?.missing[0]}".`,
    line,
  );
}
