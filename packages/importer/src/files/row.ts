export type CellKind = 'number' | 'date';

export interface Row {
  /** Where the row starts: a quoted cell may span lines. */
  line: number;
  cells: string[];
  /** By place, the cells that a workbook does not hold as text. */
  kinds?: (CellKind | undefined)[];
}
