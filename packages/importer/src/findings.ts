/** Something to tell the merchant, with its place in the file where it has one. */
export interface Finding {
  /** The file in a zip, or the sheet in a workbook, where there are several. */
  file?: string;
  line?: number;
  /** The header as the file spells it. */
  column?: string;
  message: string;
}

export interface Findings {
  /** Any of these stops the import before anything is stored. */
  problems: Finding[];
  /** Rows that were left out, and why. */
  skipped: Finding[];
  /** What was assumed or could not be carried over. */
  notes: Finding[];
}

export const noFindings = (): Findings => ({ problems: [], skipped: [], notes: [] });

/** Puts each list in the file's order, with each finding once although its cell may have been read twice. */
export function tidy(findings: Findings): void {
  for (const kind of ['problems', 'skipped', 'notes'] as const) {
    const distinct = new Map(findings[kind].map((finding) => [JSON.stringify(finding), finding]));
    findings[kind] = [...distinct.values()].sort(
      (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

/** A problem after which reading on makes no sense. */
export class UnreadableFile extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export class MissingColumns extends UnreadableFile {}

export const MAX_FILE_BYTES = 200_000_000;

/** Lets a caller refuse a file before it loads it. */
export function sizeProblem(bytes: number): Finding | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return {
    message: `The file has ${Math.ceil(bytes / 1e6)} MB; the limit is ${MAX_FILE_BYTES / 1e6} MB. Split it.`,
  };
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** A cell's text for a message: short, on one line, and without characters that a terminal would act on. */
export const quoted = (text: string): string =>
  `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\p{Cc}/gu, ' ')}"`;
