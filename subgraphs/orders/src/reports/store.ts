import type { Database, Indexes, OutboxEntry } from '@souk/kit';
import type { ClientSession, Db } from 'mongodb';
import { SALES_TOPIC, type SalesChange } from './sales.ts';

/** Six hours: few documents to a report, and room in each for 300,000 lines of orders. */
const QUARTERS_A_BLOCK = 24;

/** The sales of one currency in one block of quarters. */
export interface SalesBlock {
  _id: string;
  currency: string;
  firstQuarter: number;
  /** Rises with every write. */
  revision: number;
  /** By quarter. */
  totals: Record<string, { orders: number; revenue: number }>;
  /** By quarter, and then by product id. */
  units: Record<string, Record<string, number>>;
}

export const reportIndexes: Indexes = { salesBlocks: [{ key: { currency: 1, firstQuarter: 1 } }] };

const UNCOUNTED = { topic: SALES_TOPIC };
const BATCH_SIZE = 1000;

export async function addToBlocks(db: Db, changes: SalesChange[], session?: ClientSession): Promise<void> {
  const blocks = Map.groupBy(
    changes,
    ({ currency, quarter }) => `${currency} ${quarter - (quarter % QUARTERS_A_BLOCK)}`,
  );
  const writes = [...blocks].map(([_id, inBlock]) => {
    const $inc: Record<string, number> = { revision: 1 };
    const add = (path: string, amount: number) => ($inc[path] = ($inc[path] ?? 0) + amount);
    for (const { quarter, orders, revenue, units } of inBlock) {
      add(`totals.${quarter}.orders`, orders);
      add(`totals.${quarter}.revenue`, revenue);
      for (const [productId, count] of Object.entries(units)) add(`units.${quarter}.${productId}`, count);
    }
    const [currency, firstQuarter] = _id.split(' ');
    const update = { $inc, $setOnInsert: { currency, firstQuarter: Number(firstQuarter) } };
    return { updateOne: { filter: { _id }, update, upsert: true } };
  });
  if (writes.length > 0) await db.collection<{ _id: string }>('salesBlocks').bulkWrite(writes, { session });
}

export type ReportStore = ReturnType<typeof createReportStore>;

export function createReportStore({ db, transaction }: Database) {
  const blocks = db.collection<SalesBlock>('salesBlocks');
  const outbox = db.collection<OutboxEntry<SalesChange>>('outbox');
  return {
    currencies: () => blocks.distinct('currency'),

    /** The blocks that hold any of these quarters, without their products. */
    totals: (currency: string, start: number, end: number) =>
      blocks
        .find({ currency, firstQuarter: { $gt: start - QUARTERS_A_BLOCK, $lt: end } }, { batchSize: 10_000 })
        .project<Omit<SalesBlock, 'units'>>({ units: 0 })
        .toArray(),

    withUnits: (ids: string[]): AsyncIterable<SalesBlock> =>
      blocks.find({ _id: { $in: ids } }, { batchSize: 50 }),

    /** Moves a batch from the outbox into the blocks, exactly once. True if more may be waiting. */
    async count(): Promise<boolean> {
      if (!(await outbox.findOne(UNCOUNTED))) return false;
      return transaction(async (session) => {
        const entries = await outbox
          .find(UNCOUNTED, { session, limit: BATCH_SIZE, batchSize: BATCH_SIZE })
          .toArray();
        await outbox.deleteMany({ _id: { $in: entries.map(({ _id }) => _id) } }, { session });
        await addToBlocks(
          db,
          entries.map(({ payload }) => payload),
          session,
        );
        return entries.length === BATCH_SIZE;
      });
    },
  };
}
