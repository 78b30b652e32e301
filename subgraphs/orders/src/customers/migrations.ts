import type { Outbox } from '@souk/kit';
import type { Db } from 'mongodb';
import type { StoredOrder } from '../orders/order.ts';
import { CUSTOMER_TOPIC, customerMessages } from './customer.ts';

/** Hands every order to the worker, as if it had just been placed. Starting from nothing makes it safe to repeat. */
export async function countEarlierOrders(db: Db, outbox: Outbox): Promise<void> {
  await outbox.entries.deleteMany({ topic: CUSTOMER_TOPIC });
  await db.collection('customers').deleteMany({});
  const orders = db.collection<StoredOrder>('orders').find({}, { batchSize: 1000 });
  while (await orders.hasNext())
    await outbox.add(orders.readBufferedDocuments().flatMap((after) => customerMessages({ after })));
}
