import type { Client } from '../client.ts';
import { quoted, type Finding } from '../findings.ts';
import type { CatalogFile } from '../read/read-catalog.ts';
import type { Product } from './batches.ts';
import { placeInFile, type Objection } from './objections.ts';

const SHORTFALLS = 'shortfalls { variantIndex sku onHand reserved shortfall }';

const IMPORT_PRODUCTS = `mutation ImportProducts($products: [ImportProductInput!]!, $dryRun: Boolean, $keepVariants: Boolean) {
  answer: importProducts(products: $products, dryRun: $dryRun, keepVariants: $keepVariants, keepImages: $keepVariants) {
    products { slug outcome deletedVariants ${SHORTFALLS} }
    errors { field message }
  }
}`;

const IMPORT_STOCK = `mutation ImportStock($products: [ImportStockInput!]!, $dryRun: Boolean) {
  answer: importStock(products: $products, dryRun: $dryRun) {
    products { slug outcome unknownVariants untrackedVariants ${SHORTFALLS} }
    errors { field message }
  }
}`;

interface Shortfall {
  variantIndex: number;
  sku: string | null;
  onHand: number;
  reserved: number;
  shortfall: number;
}

export interface Outcome {
  slug: string;
  /** Null for the stock of a product that the shop does not have. */
  outcome: 'CREATED' | 'UPDATED' | 'UNCHANGED' | null;
  shortfalls: Shortfall[];
  deletedVariants?: number;
  unknownVariants?: number[];
  untrackedVariants?: number[];
}

export type Outcomes = Map<Product, Outcome>;

interface Answer {
  answer: { products: Outcome[] | null; errors: Objection[] };
}

/** Two, so that the gateway, the catalog and MongoDB work at the same time. */
const LANES = 2;
const RETRY_PAUSES_MS = [1000, 5000, 15_000];
interface Upload {
  client: Client;
  file: CatalogFile;
  batches: Product[][];
  dryRun: boolean;
  keepVariants?: boolean;
  problems: Finding[];
  signal?: AbortSignal;
  onProgress(done: number): void;
}

/** Ends early when the signal aborts. */
function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
  });
}

/** A batch is safe to send again, so a long import outlasts a restart or a failover in the shop. */
async function store(
  client: Client,
  mutation: string,
  variables: object,
  signal?: AbortSignal,
): Promise<Answer> {
  for (const pauseMs of RETRY_PAUSES_MS) {
    try {
      return await client.request<Answer>(mutation, variables, signal);
    } catch {
      if (!signal?.aborted) await pause(pauseMs, signal);
      signal?.throwIfAborted();
    }
  }
  return client.request<Answer>(mutation, variables, signal);
}

/** Sends every batch. The shop's objections become problems, placed in the file. */
export async function upload({
  client,
  file,
  batches,
  dryRun,
  keepVariants,
  problems,
  signal,
  onProgress,
}: Upload): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  const mutation = file.kind === 'stock' ? IMPORT_STOCK : IMPORT_PRODUCTS;
  const waiting = batches.toReversed();

  async function lane(): Promise<void> {
    for (let batch = waiting.pop(); batch; batch = waiting.pop()) {
      signal?.throwIfAborted();
      const variables = { products: batch.map(({ input }) => input), dryRun, keepVariants };
      const { answer } = await (dryRun
        ? client.request<Answer>(mutation, variables, signal)
        : store(client, mutation, variables, signal));
      for (const error of answer.errors) problems.push(placeInFile(error, batch, file));
      for (const [index, product] of batch.entries()) {
        const outcome = answer.products?.[index];
        if (outcome) outcomes.set(product, outcome);
      }
      onProgress(outcomes.size);
    }
  }

  const lanes = Array.from({ length: LANES }, lane);
  await Promise.all(lanes).finally(() => {
    waiting.length = 0;
    return Promise.allSettled(lanes);
  });

  const bySlug = new Map<string, Product>();
  for (const product of file.products.filter((each) => outcomes.has(each))) {
    const slug = outcomes.get(product)?.slug ?? '';
    const earlier = bySlug.get(slug);
    if (!earlier) bySlug.set(slug, product);
    else {
      const message = `It gives the slug ${quoted(slug)}, as line ${earlier.line}${earlier.file ? ` of ${quoted(earlier.file)}` : ''} does.`;
      problems.push({ file: product.file, line: product.line, column: file.headers.get('handle'), message });
    }
  }
  return outcomes;
}
