import { quoted, type Finding } from '../findings.ts';
import { optionNames, type ImportOptions } from '../options.ts';
import type { CatalogFile } from '../read/read-catalog.ts';

export type Product = CatalogFile['products'][number];

/** A batch is one transaction, and keeps a catalog replica from other requests while it is checked. */
const BATCH = { products: 100, bytes: 250_000 };
const DEFAULT_REQUEST_BYTES = 1024 * 1024;
const OPERATION_BYTES = 1000;

/** A product travels in one request, so one that is too large for that is a problem. */
export function splitIntoBatches(
  products: Product[],
  options: ImportOptions,
  problems: Finding[],
): Product[][] {
  const maxBytes = (options.maxRequestBytes ?? DEFAULT_REQUEST_BYTES) - OPERATION_BYTES;
  const encoder = new TextEncoder();
  const batches: Product[][] = [];
  let bytes = Infinity;
  for (const product of products) {
    const size = encoder.encode(JSON.stringify(product.input)).length;
    if (size > maxBytes) {
      const message = `${quoted(product.input.handle)} takes ${size} bytes to send, over the limit of ${maxBytes}. Split it, or raise ${optionNames(options).maxRequestBytes}.`;
      problems.push({ file: product.file, line: product.line, message });
      continue;
    }
    if (bytes + size > Math.min(BATCH.bytes, maxBytes) || batches.at(-1)?.length === BATCH.products) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(product);
    bytes += size;
  }
  return batches;
}
