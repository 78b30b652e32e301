import { sizeProblem, UnreadableFile } from '../findings.ts';
import type { Row } from './row.ts';
import { readWorkbook, WORKBOOK_PART } from './workbook.ts';
import { isZip, openZip } from './zip.ts';

/** A CSV file's bytes, or the rows of a workbook's sheet. */
export interface Part {
  /** Only where the file has several parts. */
  name?: string;
  content: Buffer | Row[];
}

/** macOS adds a hidden twin of each file. */
const isTable = (name: string) => /\.(csv|tsv)$/i.test(name) && !/(^|\/)(\.|__MACOSX\/)/.test(name);

/** A file goes by what it holds, not by its name. Shopify splits a large export over several files in one zip. */
export async function unpack(file: Uint8Array): Promise<Part[]> {
  const tooLarge = sizeProblem(file.length);
  if (tooLarge) throw new UnreadableFile(tooLarge.message);
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  if (!isZip(bytes)) return [{ content: bytes }];
  const zip = await openZip(bytes);
  const parts: Part[] = [];
  if (zip.names.includes(WORKBOOK_PART)) {
    for (const { name, rows } of await readWorkbook(zip))
      if (rows.length > 0) parts.push({ name, content: rows });
    if (parts.length === 0) throw new UnreadableFile('The workbook is empty.');
  } else {
    for (const name of zip.names.filter(isTable))
      parts.push({ name, content: Buffer.concat(await Array.fromAsync(zip.read(name))) });
    if (parts.length === 0)
      throw new UnreadableFile(
        'This is neither a zip of CSV files nor an .xlsx workbook. Save it as "CSV UTF-8".',
      );
  }
  return parts.length === 1 ? parts.map(({ content }) => ({ content })) : parts;
}
