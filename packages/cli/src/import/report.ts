import { count, quoted, type Finding, type Findings, type Summary } from '@souk/importer';

const MAX_SHOWN = 50;

function headlines(summary: Summary, dryRun: boolean): string[] {
  const { format, products, variants, created, updated, unchanged } = summary;
  if ('units' in summary) {
    return [
      `${dryRun ? 'Would set' : 'Set'} the stock of ${count(variants, 'variant')} of ${count(products, 'product')} from a ${format} file.`,
      `${updated} updated, ${unchanged} unchanged. Stock adds up to ${summary.units.toLocaleString('en')}.`,
    ];
  }
  const totals = Object.entries(summary.priceTotals).map(([currency, amount]) => `${amount} ${currency}`);
  return [
    `${dryRun ? 'Would import' : 'Imported'} ${count(products, 'product')} (${summary.active.toLocaleString('en')} active) with ${count(variants, 'variant')} from a ${format} file.`,
    `${created} new, ${updated} updated, ${unchanged} unchanged. Prices add up to ${totals.join(' and ') || 0}.`,
  ];
}

function section(title: string, findings: Finding[]): string[] {
  if (findings.length === 0) return [];
  const lines = findings.slice(0, MAX_SHOWN).map(({ file, line, column, message }) => {
    const place = [file && quoted(file), line && `line ${line}`, column && `column ${quoted(column)}`]
      .filter(Boolean)
      .join(', ');
    return `  ${place && `${place}: `}${message}`;
  });
  const more = findings.length - MAX_SHOWN;
  return [
    title,
    ...lines,
    ...(more > 0 ? [`  …and ${more.toLocaleString('en')} more; --json lists them all.`] : []),
  ];
}

/** Without a summary, the import was refused. */
export function printReport(
  summary: Summary | undefined,
  { problems, skipped, notes }: Findings,
  { json, dryRun = false }: { json?: boolean; dryRun?: boolean },
): void {
  if (json)
    return console.log(
      JSON.stringify({ ok: summary !== undefined, dryRun, ...summary, problems, skipped, notes }),
    );
  if (!summary) {
    const lines = [
      ...section(`The file has ${count(problems.length, 'problem')}:`, problems),
      'Nothing was stored.',
    ];
    return console.error(lines.join('\n'));
  }
  const { deletedVariants, ignoredColumns } = summary;
  const shortfalls = summary.shortfalls.map(({ file, line, slug, sku, onHand, reserved, shortfall }) => ({
    file,
    line,
    message: `${quoted(sku ?? slug)} is ${shortfall} short: ${onHand} on hand, ${reserved} held for orders.`,
  }));
  const lines = [
    ...headlines(summary, dryRun),
    deletedVariants > 0 &&
      `${dryRun ? 'Would delete' : 'Deleted'} ${count(deletedVariants, 'variant')} that the file does not list.`,
    ...section(`Orders hold more than is on hand of ${count(shortfalls.length, 'variant')}:`, shortfalls),
    ...section(`Skipped ${count(skipped.length, 'row')}:`, skipped),
    ...section('Notes:', notes),
    ignoredColumns.length > 0 && `Columns not imported: ${ignoredColumns.map(quoted).join(', ')}.`,
  ];
  console.log(lines.filter(Boolean).join('\n'));
}
