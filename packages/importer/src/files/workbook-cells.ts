import type { CellKind } from './row.ts';

/** The built-in number formats that matter here, by their ids in ECMA-376. Any date stands for all of them. */
export function builtInFormat(id: number): string {
  const isDate = [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ].some(([from = 0, to = 0]) => id >= from && id <= to);
  return isDate ? 'yyyy-mm-dd' : id === 9 || id === 10 ? '0%' : '';
}

const DAY_MS = 86_400_000;

/** A workbook keeps numbers and dates alike as a number, and only the cell's format tells them apart. */
export function readNumberCell(
  value: string,
  format: string,
  isFrom1904: boolean,
): { text: string; kind?: CellKind } {
  // A spreadsheet shows 15 digits. The rest is the noise of a float.
  const shown = (number: number) => String(Number(number.toPrecision(15)));
  const number = Number(value);
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (!Number.isFinite(number)) return { text: '#NUM!' };
  if (/[dmyhs]/i.test(codes)) {
    const date = new Date((isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + number * DAY_MS);
    return { text: date.toJSON()?.slice(0, 10) ?? '#NUM!', kind: 'date' };
  }
  if (codes.includes('%')) return { text: `${shown(number * 100)}%` };
  // `00000` is how a code that is kept as a number keeps its zeros.
  return { text: shown(number).padStart(/^0+$/.test(codes) ? codes.length : 0, '0'), kind: 'number' };
}

/** XML cannot hold every character, so a workbook writes a carriage return as `_x000D_`. */
export const readTextCell = (text: string): string =>
  text
    .replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .trim();
