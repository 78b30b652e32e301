import { Command } from 'commander';
import { currencyOption } from '../import/command.ts';
import type { ExportOptions } from './run.ts';

export const exportCommand = (): Command =>
  new Command('export')
    .description(
      "Write a running shop's products, drafts and archived ones included, as a Shopify product CSV.",
    )
    .argument('<file>', 'the CSV file to write')
    .addOption(currencyOption())
    .option('--json', 'report as JSON')
    .action(async (file: string, options: ExportOptions) =>
      (await import('./run.ts')).runExport(file, options),
    );
