import { eventually } from '../../harness/eventually.ts';
import { createSampleProduct } from '../../harness/samples.ts';
import { SERVICE_SECRET, startShop } from '../../harness/shop.ts';

const DAY_MS = 86_400_000;
/** As format 1 left it in the outbox, for an orders subgraph that was down. */
const PENDING = { userId: 'usr_earlier', verifiedEmail: 'earlier@example.com' };

let shop, users;
beforeAll(async () => {
  shop = await startShop({
    async prepare(db) {
      await db('users')
        .collection('outbox')
        .insertOne({ _id: 'msg_1', topic: 'erase.orders', payload: PENDING, dueAt: new Date(), attempts: 3 });
      await db('orders')
        .collection('carts')
        .insertOne({ _id: 'cart_earlier', customerId: null, email: PENDING.verifiedEmail });
    },
  });
  users = shop.db('users');
});
afterAll(() => shop?.stop());

const ask = (query, secret = SERVICE_SECRET) =>
  fetch(new URL(`/internal/erasures?${query}`, shop.services.users[0].url), {
    headers: { 'x-souk-service': secret },
  });
const listFor = async (subgraph, after) =>
  (await (await ask(`subgraph=${subgraph}&after=${after}`)).json()).erasures;
const deleteUser = ({ id }) =>
  shop.admin.mutate('mutation ($id: ID!) { deleteUser(id: $id) { errors { message } } }', { id });
const emailsKept = () => users.collection('erasures').distinct('verifiedEmail');

async function verifiedCustomer() {
  const customer = await shop.customer();
  await users.collection('users').updateOne({ _id: customer.id }, { $set: { isEmailVerified: true } });
  return customer;
}

test('an erasure that an earlier release had yet to deliver still arrives', async () => {
  await eventually(async () => expect(await shop.db('orders').collection('carts').countDocuments()).toBe(0));
  await eventually(async () => expect(await emailsKept()).toEqual([]));
});

test('only a service gets the list, not through the gateway, and a bad question is explained', async () => {
  expect((await ask('subgraph=newsletter&after=0', 'a wrong secret')).status).toBe(403);
  expect((await fetch(new URL('/internal/erasures?subgraph=newsletter&after=0', shop.url))).status).toBe(404);
  for (const query of ['after=0', 'subgraph=newsletter', 'subgraph=newsletter&after=-1']) {
    const answer = await ask(query);
    expect([answer.status, await answer.text()]).toEqual([400, expect.stringContaining('Give `subgraph`')]);
  }
});

test('users who are deleted at once are each listed once, and an unverified address is not', async () => {
  const { serial: after } = (await listFor('catalog', 0)).at(-1);
  const customers = await Promise.all([1, 2, 3, 4].map(() => shop.customer()));
  await Promise.all(customers.map(deleteUser));
  const listed = await listFor('catalog', after);
  const ofThem = listed.filter(({ userId }) => customers.some(({ id }) => id === userId));
  expect(ofThem).toEqual(Array(4).fill({ serial: expect.any(Number), userId: expect.any(String) }));
  expect(new Set(ofThem.map(({ userId }) => userId)).size).toBe(4);
  expect(listed.map(({ serial }) => serial)).toEqual(
    listed.map(({ serial }) => serial).sort((a, b) => a - b),
  );
});

test('a verified address is kept until the last subgraph is done with it, or for 30 days', async () => {
  await listFor('newsletter', 0);
  const customer = await verifiedCustomer();
  await deleteUser(customer);
  const { serial, verifiedEmail } = (await listFor('newsletter', 0)).find(
    ({ userId }) => userId === customer.id,
  );
  expect(verifiedEmail).toBe(customer.email);
  await eventually(async () =>
    expect(await users.collection('erasureProgress').countDocuments({ serial: { $gte: serial } })).toBe(2),
  );
  expect(await emailsKept()).toEqual([customer.email]);

  await users
    .collection('erasures')
    .insertOne({ _id: Date.now() - 31 * DAY_MS, userId: 'usr_old', verifiedEmail: 'old@example.com' });
  await listFor('newsletter', 1);
  expect(await emailsKept()).toEqual([customer.email]);
  await listFor('newsletter', serial);
  expect(await emailsKept()).toEqual([]);
});

test('a subgraph that is restored from a backup erases again', async () => {
  const customer = await shop.customer();
  await customer.mutate(
    'mutation ($variantId: ID!) { addToCart(input: { variantId: $variantId }) { errors { message } } }',
    await createSampleProduct(shop.admin),
  );
  const [carts, meta] = ['carts', 'meta'].map((name) => shop.db('orders').collection(name));
  const backup = {
    cart: await carts.findOne({ customerId: customer.id }),
    progress: await meta.findOne({ _id: 'erasures' }),
  };
  await deleteUser(customer);
  await eventually(async () => expect(await carts.countDocuments()).toBe(0));

  await shop.services.orders[0].stop();
  await carts.insertOne(backup.cart);
  await meta.replaceOne({ _id: 'erasures' }, backup.progress);
  await shop.services.orders[0].start();
  await eventually(async () => expect(await carts.countDocuments()).toBe(0));
});
