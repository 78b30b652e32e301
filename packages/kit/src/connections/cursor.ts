import { crc32 } from 'node:zlib';
import { badInput } from '../graphql/errors.ts';

/** A row's place in an order: one value per sort field, the last of them unique. A missing value is null. */
export type SortKey = (string | number | Date | null)[];

const checksum = (text: string) => crc32(text).toString(16).padStart(8, '0');

/** `list` names the list and its order, so that a cursor cannot be used on another. */
export function encodeCursor(list: string, key: SortKey): string {
  const text = JSON.stringify([
    list,
    ...key.map((value) => (value instanceof Date ? [value.getTime()] : value)),
  ]);
  return Buffer.from(checksum(text) + text).toString('base64url');
}

export function decodeCursor(list: string, cursor: string, argument: string): SortKey {
  const damaged = () =>
    badInput(`The cursor in \`${argument}\` is damaged. Pass it exactly as a page gave it.`);
  const bytes = Buffer.from(cursor, 'base64url');
  // Decoding skips characters that do not belong.
  if (bytes.toString('base64url') !== cursor) throw damaged();
  const decoded = bytes.toString();
  const text = decoded.slice(8);
  const parts = decoded.slice(0, 8) === checksum(text) ? parseList(text) : undefined;
  if (!parts) throw damaged();
  if (parts[0] !== list) {
    throw badInput(
      `The cursor in \`${argument}\` belongs to another list or sort order. Start from the first page.`,
    );
  }
  // Anyone can compute the checksum, so only plain values may pass: these go into a database query.
  return parts.slice(1).map((value) => {
    if (value === null || typeof value === 'string' || typeof value === 'number') return value;
    const date = Array.isArray(value) && typeof value[0] === 'number' ? new Date(value[0]) : undefined;
    if (!date || Number.isNaN(date.getTime())) throw damaged();
    return date;
  });
}

function parseList(text: string): unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
