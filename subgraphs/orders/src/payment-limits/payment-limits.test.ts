import { MongoClient } from 'mongodb';
import { createPaymentLimits } from './payment-limits.ts';
import { createTallyStore } from './store.ts';

const client = new MongoClient(process.env.MONGODB_URI);
const db = client.db(`test_payment_limits_${process.pid}_${Date.now()}`);
afterAll(() => db.dropDatabase().then(() => client.close()));

test('a checkout that waited in vain for others to end is told which setting limits them', async () => {
  const settings = {
    SOUK_RATE_LIMIT: true,
    SOUK_FIELD_RATE_LIMITS: new Map(),
    SOUK_MAX_UNPAID_ORDERS: 1,
    SOUK_LEASE_SECONDS: 600,
  };
  const limits = createPaymentLimits({ settings }, createTallyStore({ db }));
  const admit = (_id) =>
    limits.admit(
      { _id, payment: { provider: 'manual' }, totals: { total: 100 } },
      { viewer: null, clientAddress: '192.0.2.1' },
      0,
    );

  const running = await admit('ord_1');
  await expect(admit('ord_2')).rejects.toMatchObject({
    message: expect.stringContaining('checkouts at once (SOUK_MAX_UNPAID_ORDERS)'),
    extensions: { code: 'RATE_LIMITED' },
  });
  await running.end({ isUnpaid: false });
  await expect(admit('ord_2')).resolves.toBeDefined();
});
