import { exportCatalog } from '@souk/importer';
import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { connectToShop } from '../client/connect.ts';
import { CommandFailure } from '../failure.ts';
import { showProgress } from '../progress.ts';

export interface ExportOptions {
  currency?: string;
  json?: boolean;
}

export async function runExport(file: string, options: ExportOptions): Promise<void> {
  const exported = await exportCatalog({
    client: connectToShop(),
    currency: options.currency,
    watch: showProgress,
  });

  // An earlier export of the same name stays whole until this one is.
  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(exported.text, createWriteStream(partial));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new CommandFailure(`Cannot write ${file}: ${(error as Error).message.split(',')[0]}.`);
  }

  const { currency, products, variants } = exported;
  const warnings = exported.warnings((await stat(file)).size);
  if (!options.json) for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.log(
    options.json
      ? JSON.stringify({ file, currency, products, variants, warnings })
      : `Wrote ${file}. Products: ${products.toLocaleString('en')}, variants: ${variants.toLocaleString('en')}.`,
  );
}
