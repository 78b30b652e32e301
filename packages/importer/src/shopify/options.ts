import { quoted } from '../findings.ts';
import { OPTION_NUMBERS, type VariantInput } from '../products.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { optionHeaders } from './columns.ts';
import { isDayAndMonth } from '../sheet/spreadsheet-damage.ts';
import type { Row } from '../files/row.ts';

/** How Shopify writes that a variant has no options. It allows one to a product, so the export numbers the others. */
export const noOptions = (number: number) => [
  { name: 'Title', value: number === 1 ? 'Default Title' : `Default Title ${number}` },
];

const NO_OPTIONS = /^default title( \d+)?$/i;

/**
 * Option names stand on a product's first row. Where a file may lack that row, a variant is known by its SKU alone.
 * Undefined leaves a variant's options as they are.
 */
export function optionReader(sheet: Sheet, mayLackNames = false) {
  const present = OPTION_NUMBERS.map(optionHeaders).filter(({ value }) => sheet.has(value));
  return (row: Row, first: Row): VariantInput['options'] => {
    if (present.length === 0) return undefined;
    const options = [];
    for (const columns of present) {
      const value = sheet.text(row, columns.value);
      if (value === undefined || NO_OPTIONS.test(value)) continue;
      const name = sheet.text(row, columns.name) ?? sheet.text(first, columns.name);
      if (name === undefined) {
        if (mayLackNames && sheet.isFilled(row, 'sku')) return undefined;
        return sheet.problem(
          row,
          columns.value,
          `${quoted(value)} has no ${columns.name} on line ${first.line}.`,
        );
      }
      if (isDayAndMonth(value))
        sheet.note(
          row,
          columns.value,
          `${quoted(value)} may be a size that a spreadsheet has turned into a date.`,
        );
      options.push({ name, value });
    }
    // An array that has grown has room to spare, which a copy does not.
    return options.slice();
  };
}
