import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { eventually } from '../harness/eventually.ts';
import type { Souk } from './souk.ts';

/**
 * Copies a real order, a minute apart and ten to a customer. Placing this many through checkout would take an hour.
 * `vary` gives what else differs in the copy with that number.
 */
export async function fillOrders(
  { shop }: Souk,
  count: number,
  vary = (_model: any, _index: number) => ({}),
): Promise<void> {
  const orders = shop.db('orders').collection<any>('orders');
  const model = await orders.findOne();
  const hex = () => randomBytes(16).toString('hex');
  for (let stored = await orders.countDocuments(); stored < count; stored += 1000) {
    const copies = Array.from({ length: Math.min(1000, count - stored) }, (_, offset) => ({
      ...model,
      _id: `ord_${hex()}`,
      checkoutId: hex(),
      number: `COPY-${stored + offset}`,
      customerId: `usr_${Math.floor((stored + offset) / 10)}`,
      email: `copy-${Math.floor((stored + offset) / 10)}@example.com`,
      payment: { ...model.payment, reference: `pi_${hex()}` },
      createdAt: new Date(model.createdAt.getTime() - (stored + offset) * 60_000),
      ...vary(model, stored + offset),
    }));
    await orders.insertMany(copies);
  }
}

/** Has the migration to format 4 give the copies their search terms, customers and sales figures. */
export async function deriveFromOrders({ shop }: Souk): Promise<void> {
  const db = shop.db('orders');
  const [replica] = shop.services.orders;
  await replica.stop();
  await db.collection<any>('meta').updateOne({ _id: 'format' }, { $set: { version: 3 } });
  await replica.start();
  const isCounted = async () =>
    assert.equal(await db.collection('outbox').findOne({ topic: 'customers.count' }), null);
  await eventually(isCounted, 600_000);
}
