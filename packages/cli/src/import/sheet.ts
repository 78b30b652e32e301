import { exponentOf, parseMoney, toDecimal } from '@souk/commerce';
import { UserError } from '@souk/kit';
import { readCell, readCode } from './cell-text.ts';
import { quoted, UnreadableFile, type Findings } from './findings.ts';
import { placeColumns, type Format } from './headers.ts';
import { isSignOf, markShownBy, possibleMarks, readWith, takeApart, type DecimalMark } from './numbers.ts';
import { damageToCode, hasLostDigits, hasLostZeros } from './spreadsheet-damage.ts';
import type { Row, Table } from './table.ts';

const YES = ['true', 'yes', 'y', '1', 'wahr', 'vrai', 'verdadero', 'vero', 'waar', 'ja', 'oui'];
const NO = ['false', 'no', 'n', '0', 'falsch', 'faux', 'falso', 'onwaar', 'nein', 'non'];
export const BOOLEANS = Object.fromEntries([...YES, ...NO].map((word) => [word, YES.includes(word)]));

/** What a spreadsheet leaves in place of a value that it could not compute or show. */
const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!)$/;
const SCIENTIFIC = /^-?\d([.,]\d+)?E[+-]\d+$/i;
/** Nearly every number is written so, and has only one reading. */
const PLAIN_NUMBER = /^\d{1,15}(?:\.\d\d?)?$/;
const MAX_QUANTITY = 1_000_000_000;

export type Sheet = ReturnType<typeof openSheet>;

/**
 * Reads a table's cells by column. A reader gives undefined for a column that the file lacks and for a blank
 * cell, and also for a bad one, which it records as a problem.
 */
export function openSheet(
  table: Table,
  format: Format,
  headers: string[],
  findings: Findings,
  givenMark?: DecimalMark,
) {
  const places = new Map<string, number>();
  for (const [column, [place = 0, second]] of placeColumns(format.columns, headers)) {
    if (second !== undefined)
      throw new UnreadableFile(
        `Two columns are headed ${quoted(headers[place] ?? '')}. Remove one.`,
        table.header.line,
      );
    places.set(column, place);
  }
  const raw = (row: Row, column: string) => {
    const place = places.get(column);
    return place === undefined ? undefined : row.cells[place];
  };
  const kindOf = (row: Row, column: string) => row.kinds?.[places.get(column) ?? -1];
  const headerOf = (column: string) => table.header.cells[places.get(column) ?? -1];
  const tell = (kind: keyof Findings) => (row: Row, column: string, message: string) =>
    void findings[kind].push({ line: row.line, column: headerOf(column), message });
  const [problem, note] = [tell('problems'), tell('notes')];

  function text(row: Row, column: string): string | undefined {
    const cell = raw(row, column);
    if (cell && SPREADSHEET_ERROR.test(cell))
      return problem(row, column, `${cell} is a spreadsheet error, not a value.`);
    if (kindOf(row, column) === 'date')
      return problem(
        row,
        column,
        `The workbook has turned this into the date ${cell}. Format the column as text, and enter it again.`,
      );
    return (cell && readCell(cell)) || undefined;
  }

  const numericColumns = new Set<string>();
  const marks = new Map<string, DecimalMark | undefined>();
  function shownMarkOf(column: string): DecimalMark | undefined {
    if (!marks.has(column)) {
      const written = table.rows.values().filter((row) => !kindOf(row, column));
      marks.set(column, markShownBy(written.map((row) => raw(row, column) ?? '')));
    }
    return marks.get(column);
  }
  const markOf = (column: string) => givenMark ?? shownMarkOf(column);

  /** `settle` chooses among two readings. */
  function number(row: Row, column: string, settle: (digits: string) => DecimalMark | undefined) {
    const cell = text(row, column);
    if (cell === undefined) return undefined;
    if (PLAIN_NUMBER.test(cell)) return { cell, sign: '', value: cell };
    if (SCIENTIFIC.test(cell)) {
      return problem(
        row,
        column,
        `${quoted(cell)} is in scientific notation, which may have lost digits. Format the column as numbers.`,
      );
    }
    if (kindOf(row, column) === 'number') return { cell, sign: '', value: String(Number(cell)) };
    const written = takeApart(cell);
    const possible = written ? possibleMarks(written.digits) : [];
    if (!written || possible.length === 0) return problem(row, column, `${quoted(cell)} is not a number.`);
    const { digits, isNegative, sign } = written;
    const mark = possible.length === 1 || !/[.,]/.test(digits) ? possible[0] : settle(digits);
    if (mark) return { cell, sign, value: `${isNegative ? '-' : ''}${readWith(digits, mark)}` };
    const readings = possible.map((each) => readWith(digits, each)).join(' or ');
    return problem(
      row,
      column,
      `${quoted(cell)} is ambiguous: it may be ${readings}, and no other value in its column settles it. Use --decimal point or --decimal comma.`,
    );
  }
  const asGrouping = (digits: string) => (digits.includes(',') ? '.' : ',');

  function plainNumber(row: Row, column: string, settle: Parameters<typeof number>[2]): number | undefined {
    const read = number(row, column, settle);
    return read?.sign
      ? problem(row, column, `${quoted(read.cell)} is not a plain number.`)
      : read && Number(read.value);
  }

  /** A count or grams, which are seldom a fraction: `1,234` is whole, and `1,000` is a thousand if prices agree. */
  const measure = (row: Row, column: string) =>
    plainNumber(row, column, (digits) => {
      const mark = asGrouping(digits);
      return markOf(column) ?? (!digits.endsWith('000') || markOf('price') === mark ? mark : undefined);
    });

  /** A SKU or barcode. An apostrophe in front vouches for it. */
  function code(row: Row, column: string, isBarcode = false): string | undefined {
    const cell = text(row, column) && raw(row, column)?.trim();
    if (!cell) return undefined;
    const isNumber = kindOf(row, column) === 'number';
    const hasLost = isNumber && (hasLostDigits(cell) || (isBarcode && hasLostZeros(cell)));
    const damage = hasLost
      ? 'is a code that the workbook holds as a number, and has lost digits'
      : damageToCode(cell);
    if (damage) {
      const remedy = `Enter it again as text, or leave the column out with --ignore ${quoted(headerOf(column) ?? '')}.`;
      return problem(row, column, `${quoted(cell)} ${damage}. ${remedy}`);
    }
    if (isNumber && !numericColumns.has(column)) {
      numericColumns.add(column);
      note(
        row,
        column,
        'From here on, the workbook holds codes as numbers. Any zeros in front of them are lost.',
      );
    } else if (isBarcode && hasLostZeros(cell))
      note(
        row,
        column,
        `${quoted(cell)} is short for a barcode. A spreadsheet may have dropped zeros in front of it.`,
      );
    return readCode(cell) || undefined;
  }

  const checkedSigns = new Map<string, boolean>();
  function fits(sign: string, currency: string): boolean {
    if (!checkedSigns.has(sign + currency)) checkedSigns.set(sign + currency, isSignOf(sign, currency));
    return checkedSigns.get(sign + currency) === true;
  }

  return {
    rows: table.rows,
    has: (column: string) => places.has(column),
    isFilled: (row: Row, column: string) => Boolean(raw(row, column)?.trim()),
    headerOf,
    problem,
    note,
    skip: (row: Row, message: string) => void findings.skipped.push({ line: row.line, message }),
    text,
    /** Null for a blank cell, which clears what the shop has. */
    clearing: <Value>(column: string, value: Value | undefined) =>
      value ?? (places.has(column) ? null : undefined),

    code,
    barcode: (row: Row, column: string) => code(row, column, true),
    noteOnColumn: (column: string, message: string) => note(table.header, column, message),

    /** As `2030-01-31`. */
    day(row: Row, column: string): string | undefined {
      const cell = kindOf(row, column) === 'date' ? raw(row, column) : text(row, column);
      return (
        cell &&
        (/^\d{4}-\d\d-\d\d/.exec(cell)?.[0] ??
          problem(row, column, `${quoted(cell)} should be a date such as 2030-01-31.`))
      );
    },

    choice<Value>(
      row: Row,
      column: string,
      values: Record<string, Value>,
      expected: string,
    ): Value | undefined {
      const word = text(row, column);
      if (word === undefined) return undefined;
      const key = word.toLowerCase().replace(/[.,]0+$/, '');
      return Object.hasOwn(values, key)
        ? values[key]
        : problem(row, column, `${quoted(word)} should be ${expected}.`);
    },

    price(row: Row, column: string, currency: string): { amount: string; currency: string } | undefined {
      const exponent = exponentOf(currency);
      const read = number(
        row,
        column,
        (digits) =>
          markOf(column) ??
          (exponent === 0 ? asGrouping(digits) : exponent >= 3 && digits.includes('.') ? '.' : undefined),
      );
      if (!read) return undefined;
      if (read.sign && !fits(read.sign, currency)) {
        return problem(
          row,
          column,
          `${quoted(read.cell)} is not an amount in ${currency}. If the file is in another currency, name it with --currency.`,
        );
      }
      try {
        return {
          amount: toDecimal(parseMoney({ amount: withoutFloatNoise(read.value), currency })),
          currency,
        };
      } catch (error) {
        if (error instanceof UserError) return problem(row, column, error.message);
        throw error;
      }
    },

    /** In whole grams. WooCommerce writes `1.250` kg with a point even where its prices have commas. */
    grams(row: Row, column: string, gramsPerUnit = 1): number | undefined {
      const weight =
        gramsPerUnit === 1
          ? measure(row, column)
          : plainNumber(
              row,
              column,
              (digits) => shownMarkOf(column) ?? (digits.includes('.') ? '.' : markOf('price')),
            );
      return weight && Math.round(weight * gramsPerUnit);
    },

    quantity(row: Row, column: string): number | undefined {
      const value = measure(row, column);
      if (value === undefined || (Number.isInteger(value) && Math.abs(value) <= MAX_QUANTITY)) return value;
      return problem(row, column, `${value} is not a whole number of at most ${MAX_QUANTITY}.`);
    },

    json(row: Row, column: string): unknown {
      const cell = text(row, column);
      try {
        return cell && JSON.parse(cell);
      } catch {
        return problem(row, column, `${quoted(cell ?? '')} is not JSON.`);
      }
    },

    /** The headers of columns that hold something and are not read. */
    ignoredColumns(): string[] {
      const read = new Set(places.values());
      return table.header.cells.filter(
        (_header, place) => !read.has(place) && table.rows.some(({ cells }) => cells[place]),
      );
    },
  };
}

/** A program that held 19.99 as a float may write 19.989999999999998. */
const withoutFloatNoise = (value: string) =>
  /\.\d{10,}$/.test(value) ? String(Number(Number(value).toFixed(9))) : value;
