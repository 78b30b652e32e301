import { createPager, type Database, type Indexes, type OutboxEntry } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { MAX_SEARCH_COUNT, searchConditions } from '../orders/search.ts';
import { CUSTOMER_TOPIC, type CustomerChange, type StoredCustomer } from './customer.ts';

export const customerIndexes: Indexes = {
  customers: [{ key: { lastOrderAt: -1, _id: -1 } }, { key: { searchTerms: 1, lastOrderAt: -1, _id: -1 } }],
  locks: [],
};

const WAITING = { topic: CUSTOMER_TOPIC };

export type CustomerStore = ReturnType<typeof createCustomerStore>;

export function createCustomerStore({ db }: Database) {
  const customers = db.collection<StoredCustomer>('customers');
  const outbox = db.collection<OutboxEntry<CustomerChange>>('outbox');
  const locks = db.collection<{ _id: string; turns: number }>('locks');
  const pager = createPager(customers);
  return {
    byIds: (ids: string[], session?: ClientSession) =>
      customers.find({ _id: { $in: ids } }, { session, batchSize: ids.length + 1 }).toArray(),

    list(search: string | null | undefined) {
      const $and = searchConditions(search, ['search']);
      return pager({
        name: 'customers',
        ...($and.length > 0 ? { filter: { $and }, maxCount: MAX_SEARCH_COUNT } : { filter: {} }),
        sort: [
          { field: 'lastOrderAt', direction: -1 },
          { field: '_id', direction: -1 },
        ],
      });
    },

    /** Makes this transaction conflict with any other that writes customers. */
    lock: (session: ClientSession) =>
      locks.updateOne({ _id: 'customers' }, { $inc: { turns: 1 } }, { upsert: true, session }),

    hasChanges: async () => (await outbox.findOne(WAITING)) !== null,

    async takeChanges(limit: number, session: ClientSession): Promise<CustomerChange[]> {
      const entries = await outbox.find(WAITING, { session, limit, batchSize: limit }).toArray();
      await outbox.deleteMany({ _id: { $in: entries.map(({ _id }) => _id) } }, { session });
      return entries.map(({ payload }) => payload);
    },

    async save(changed: StoredCustomer[], session: ClientSession): Promise<void> {
      const writes = changed.map((replacement) => ({
        replaceOne: { filter: { _id: replacement._id }, replacement, upsert: true },
      }));
      if (writes.length > 0) await customers.bulkWrite(writes, { session });
    },

    remove: (ids: string[], session: ClientSession) =>
      customers.deleteMany({ _id: { $in: ids } }, { session }),
  };
}
