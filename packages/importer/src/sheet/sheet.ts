import type { Findings } from '../findings.ts';
import { optionNames, type ImportOptions } from '../options.ts';
import { openCells } from './cells.ts';
import { codeReaders } from './code-cells.ts';
import type { Format } from './headers.ts';
import { numberReaders } from './number-cells.ts';
import type { Table } from './table.ts';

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
  options: ImportOptions,
) {
  const names = optionNames(options);
  const cells = openCells(table, format, headers, findings);
  return { ...cells, ...numberReaders(cells, options), ...codeReaders(cells, names), optionNames: names };
}
