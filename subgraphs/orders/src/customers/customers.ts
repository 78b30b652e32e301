import type { Database, DeletedUser } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { emailsOf } from '../buyer.ts';
import type { OrderBook } from '../orders/order-book.ts';
import { buyerOf, guestIdOf, withChange } from './customer.ts';
import type { CustomerStore } from './store.ts';

const BATCH_SIZE = 500;

const byId = <Stored extends { _id: string }>(all: Stored[]) => new Map(all.map((each) => [each._id, each]));

/** Writes customers. Counting and erasing share a lock, or a count that had read an order could undo its erasure. */
export function createCustomers(
  store: CustomerStore,
  { database, orders }: { database: Database; orders: OrderBook },
) {
  async function countBatch(session: ClientSession): Promise<boolean> {
    await store.lock(session);
    const changes = await store.takeChanges(BATCH_SIZE, session);
    const changed = byId(
      await orders.byIds(
        changes.map(({ orderId }) => orderId),
        session,
      ),
    );
    const owned = changes.flatMap((change) => {
      const order = changed.get(change.orderId);
      const buyer = order && buyerOf(order);
      return buyer ? { buyer, order, change } : [];
    });
    const customers = byId(
      await store.byIds(
        owned.map(({ buyer }) => buyer._id),
        session,
      ),
    );
    for (const each of owned) customers.set(each.buyer._id, withChange(customers.get(each.buyer._id), each));
    await store.save([...customers.values()], session);
    return changes.length === BATCH_SIZE;
  }

  return {
    /** Moves a batch of changes from the outbox into the customers, exactly once. True if more may be waiting. */
    count: async () => (await store.hasChanges()) && database.transaction(countBatch),

    /** For the transaction that finds no order of theirs left. */
    async forget(user: DeletedUser, session: ClientSession): Promise<void> {
      await store.lock(session);
      await store.remove([user.userId, ...emailsOf(user).map(guestIdOf)], session);
    },
  };
}
