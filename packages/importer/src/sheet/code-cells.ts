import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import type { OptionNames } from '../options.ts';
import { readCode } from './cell-text.ts';
import type { Cells } from './cells.ts';
import { damageToCode, hasLostDigits, hasLostZeros } from './spreadsheet-damage.ts';

/** Reads SKUs and barcodes, and notices where a spreadsheet has taken one for a number or a date. */
export function codeReaders({ raw, kindOf, text, headerOf, problem, note }: Cells, names: OptionNames) {
  const numericColumns = new Set<string>();

  /** An apostrophe in front of a code vouches for it. */
  function code(row: Row, column: string, isBarcode = false): string | undefined {
    const cell = text(row, column) && raw(row, column)?.trim();
    if (!cell) return undefined;
    const isNumber = kindOf(row, column) === 'number';
    const hasLost = isNumber && (hasLostDigits(cell) || (isBarcode && hasLostZeros(cell)));
    const damage = hasLost
      ? 'is a code that the workbook holds as a number, and has lost digits'
      : damageToCode(cell);
    if (damage) {
      const remedy = `Enter it again as text, or leave the column out with ${names.ignore} ${quoted(headerOf(column) ?? '')}.`;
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

  return { code, barcode: (row: Row, column: string) => code(row, column, true) };
}
