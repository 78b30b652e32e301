// Nothing here knows a terminal. It needs Node in `files/`, whose zip and code-page libraries are built on it, and
// for the `Buffer` that csv-parse and csv-stringify use outside their browser builds.
export type { Client } from './client.ts';
export { exportCatalog } from './export/export-catalog.ts';
export { count, noFindings, quoted, sizeProblem, type Finding, type Findings } from './findings.ts';
export { importFile, InterruptedImport, type Deletions, type Operator } from './import-file.ts';
export type { ImportOptions, OptionNames } from './options.ts';
export type { Price, ProductInput, VariantInput } from './products.ts';
export type { Progress, Stage } from './progress.ts';
export type { Summary } from './upload/summary.ts';
