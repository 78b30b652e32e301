import { MissingColumns, noFindings, UnreadableFile, type Findings } from '../findings.ts';
import type { ReadOptions } from '../options.ts';
import { readCatalog, type CatalogFile } from './read-catalog.ts';
import { unpack } from '../files/unpack.ts';

/** A CSV file, a zip of them or a workbook, as one catalog. Undefined if it has problems, which are in `findings`. */
export async function readFile(
  bytes: Uint8Array,
  options: ReadOptions,
  findings: Findings,
): Promise<CatalogFile | undefined> {
  const files: CatalogFile[] = [];
  const otherSheets: Findings['problems'] = [];
  for (const { name: file, content } of await unpack(bytes)) {
    const own = noFindings();
    try {
      const read = readCatalog(content, options, own);
      if (files[0] && files[0].format !== read.format)
        throw new UnreadableFile(
          `This is a ${read.format} file among ${files[0].format} ones. Import it by itself.`,
        );
      if (file) for (const product of read.products) product.file = file;
      files.push(read);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      const isOtherSheet = error instanceof MissingColumns && Array.isArray(content);
      (isOtherSheet ? otherSheets : own.problems).push({ file, line: error.line, message: error.message });
    }
    for (const kind of ['problems', 'skipped', 'notes'] as const)
      for (const finding of own[kind]) findings[kind].push(file ? { file, ...finding } : finding);
  }

  // A workbook often has notes or lists beside its products.
  const [first] = files;
  for (const sheet of otherSheets) {
    if (first)
      findings.notes.push({
        file: sheet.file,
        message: 'The sheet is left out: it lacks the columns of products.',
      });
    else findings.problems.push(sheet);
  }
  if (!first || findings.problems.length > 0) return undefined;
  return {
    ...first,
    products: files.flatMap<unknown>(({ products }) => products),
    ignoredColumns: [...new Set(files.flatMap(({ ignoredColumns }) => ignoredColumns))],
  } as CatalogFile;
}
