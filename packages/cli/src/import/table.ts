import { CsvError, parse } from 'csv-parse/sync';
import { UnreadableFile, type Findings } from './findings.ts';
import { headerKey } from './headers.ts';

export interface Row {
  /** Where the row starts: a quoted cell may span lines. */
  line: number;
  cells: string[];
}

export interface Table {
  header: Row;
  rows: Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 50;

const isBlank = (cell: string) => cell.trim() === '';

function isTotal({ cells }: Row): boolean {
  const [label = '', ...sums] = cells.filter((cell) => !isBlank(cell));
  return /^((grand )?totals?|sum):?$/i.test(label) && sums.every((cell) => !/\p{L}/u.test(cell));
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true, trim: true })[0] ?? [];
  } catch {
    return [];
  }
}

/** The header is the line, under any delimiter, with the most known names, or failing that the first wide one. */
function findHeader(text: string, knownKeys: Set<string>) {
  const readings = text
    .split('\n', LINES_ABOVE_HEADER)
    .flatMap((line, index) =>
      DELIMITERS.map((delimiter) => ({ line: index + 1, delimiter, cells: cellsOf(line, delimiter) })),
    )
    .map((reading) => ({
      ...reading,
      known: new Set(reading.cells.map(headerKey).filter((key) => knownKeys.has(key))).size,
      width: reading.cells.filter((cell) => !isBlank(cell)).length,
    }));
  const [best] = readings.toSorted((a, b) => b.known - a.known);
  const header =
    best && best.known >= 2
      ? best
      : (readings.find(({ width }) => width > 2) ?? readings.find(({ width }) => width > 0));
  if (!header) throw new UnreadableFile('The file is empty.');
  return header;
}

/** Splits the text into rows under their header. A row of another width is a problem: its cells may have shifted. */
export function readTable(text: string, knownKeys: Set<string>, findings: Findings): Table {
  const { delimiter, ...header } = findHeader(text, knownKeys);
  const headerEnd = text.split('\n', header.line).join('\n').length + 1;
  const rows: Row[] = [];
  let line = header.line + 1;

  function take(cells: string[]): null {
    const row = { line, cells };
    for (const cell of cells)
      for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) line++;
    line++;
    if (cells.every(isBlank)) return null;
    if (cells.length !== header.cells.length) {
      findings.problems.push({
        line: row.line,
        message: `The row has ${cells.length} cells under ${header.cells.length} headers, so its values may be in the wrong columns.`,
      });
    } else if (cells.every((cell, place) => cell.trim() === header.cells[place])) {
      findings.skipped.push({ line: row.line, message: 'It repeats the header.' });
    } else rows.push(row);
    return null;
  }

  const body = Buffer.from(text.slice(headerEnd));
  try {
    parse(body, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UnreadableFile(
      'A quoted cell in this row is not closed properly. A quote inside one is written twice.',
      line,
    );
  }
  const last = rows.at(-1);
  if (last && isTotal(last)) {
    rows.pop();
    findings.skipped.push({ line: last.line, message: 'It is a row of totals.' });
  }
  return { header, rows };
}
