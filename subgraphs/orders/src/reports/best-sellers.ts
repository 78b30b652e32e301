import { LRUCache } from 'lru-cache';
import type { ReportStore, SalesBlock } from './store.ts';

/** About 30 MB. */
const MAX_KEPT_LINES = 400_000;

/** A block's units by product, as lists, which are smaller and quicker to add up than what is stored. */
interface KeptBlock {
  revision: number;
  quarters: { quarter: number; productIds: string[]; units: number[] }[];
}

const toKept = ({ revision, units }: SalesBlock): KeptBlock => ({
  revision,
  quarters: Object.entries(units).map(([quarter, sold]) => ({
    quarter: Number(quarter),
    productIds: Object.keys(sold),
    units: Object.values(sold),
  })),
});

/** In one pass, as sorting every product would take most of a report's time. The id breaks a tie. */
function bestOf(sold: Map<string, number>, limit: number) {
  const best: { product: { id: string }; units: number }[] = [];
  sold.forEach((units, id) => {
    const above = best.findLastIndex(
      (other) => other.units > units || (other.units === units && other.product.id < id),
    );
    if (units === 0 || above + 1 === limit) return;
    best.splice(above + 1, 0, { product: { id }, units });
    if (best.length > limit) best.pop();
  });
  return best;
}

type BlockRevision = Pick<SalesBlock, '_id' | 'revision'>;

/** A period can hold more lines than MongoDB groups in time, so they are kept here, and read again only where they changed. */
export function createBestSellers(store: ReportStore) {
  const kept = new LRUCache<string, KeptBlock>({
    maxSize: MAX_KEPT_LINES,
    sizeCalculation: ({ quarters }) => quarters.reduce((lines, { units }) => lines + units.length, 1),
  });

  async function* current(blocks: BlockRevision[]): AsyncIterable<KeptBlock> {
    const changed: string[] = [];
    for (const { _id, revision } of blocks) {
      const block = kept.get(_id);
      if (block?.revision === revision) yield block;
      else changed.push(_id);
    }
    if (changed.length === 0) return;
    for await (const stored of store.withUnits(changed)) {
      const block = toKept(stored);
      kept.set(stored._id, block);
      yield block;
    }
  }

  return async (blocks: BlockRevision[], { start, end }: { start: number; end: number }, limit: number) => {
    const sold = new Map<string, number>();
    for await (const { quarters } of current(blocks)) {
      for (const { productIds, units } of quarters.filter(({ quarter }) => quarter >= start && quarter < end))
        productIds.forEach((id, index) => sold.set(id, (sold.get(id) ?? 0) + (units[index] ?? 0)));
    }
    return bestOf(sold, limit);
  };
}
