import { readFile, stat } from 'node:fs/promises';
import { connectToShop } from '../client/connect.ts';
import { CommandFailure } from '../failure.ts';
import type { ImportOptions } from './command.ts';
import { noFindings, UnreadableFile, type Findings } from './findings.ts';
import { showProgress } from './progress.ts';
import { readCatalog } from './read-catalog.ts';
import { printReport, summarize, type Summary } from './report.ts';
import { splitIntoBatches, upload } from './upload.ts';

const MAX_FILE_BYTES = 200_000_000;

export async function runImport(path: string, options: ImportOptions): Promise<void> {
  const findings = noFindings();
  const summary = await importFile(path, options, findings).catch((error: unknown) => {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.problems.push({ line: error.line, message: error.message });
    return undefined;
  });
  printReport(summary, findings, options);
  if (!summary) process.exitCode = 1;
}

async function readBytes(path: string): Promise<Buffer> {
  const explain = ({ code, message }: NodeJS.ErrnoException): never => {
    const reasons: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw new UnreadableFile(`Cannot read ${path}: ${reasons[code ?? ''] ?? message}.`);
  };
  const { size } = await stat(path).catch(explain);
  if (size > MAX_FILE_BYTES)
    throw new UnreadableFile(`The file has ${Math.ceil(size / 1e6)} MB; the limit is 200 MB. Split it.`);
  return readFile(path).catch(explain);
}

/** The whole file goes through the shop's own checks as a dry run, and is stored only if all of it passes. */
async function importFile(
  path: string,
  options: ImportOptions,
  findings: Findings,
): Promise<Summary | undefined> {
  const { problems } = findings;
  const bytes = await readBytes(path);
  const client = connectToShop();
  const currency =
    options.currency ?? (await client.request<{ shopCurrency: string }>('{ shopCurrency }')).shopCurrency;
  const file = readCatalog(bytes, { ...options, currency }, findings);
  if (problems.length > 0) return undefined;

  const batches = splitIntoBatches(file.products, problems);
  const job = { client, file, batches, problems };
  const checking = showProgress('Checked', file.products.length);
  const planned = await upload({ ...job, dryRun: true, onProgress: checking.update }).finally(checking.end);
  if (problems.length > 0) return undefined;
  if (options.dryRun) return summarize(file, planned);

  const storing = showProgress('Stored', file.products.length);
  const stop = (reason: string): never => {
    throw new CommandFailure(
      `${reason}\nAt least ${storing.done()} of ${file.products.length} products are stored; run the import again to finish it.`,
    );
  };
  const stored = await upload({ ...job, dryRun: false, onProgress: storing.update })
    .finally(storing.end)
    .catch((error: Error) => stop(error.message));
  return problems[0] ? stop(problems[0].message) : summarize(file, stored);
}
