import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The text that each file should have. */
export type Outputs = Map<string, string>;

export const outdated = (outputs: Outputs): Outputs =>
  new Map([...outputs].filter(([file, text]) => !existsSync(file) || readFileSync(file, 'utf8') !== text));

/** Touches only what differs, so that a finished build may be read-only. No reader sees half a file. */
export function writeOutputs(outputs: Outputs): void {
  for (const [file, text] of outdated(outputs)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}.tmp`, text);
    renameSync(`${file}.${process.pid}.tmp`, file);
  }
}
