import { eventually } from '../../harness/eventually.ts';
import { startShop } from '../../harness/shop.ts';
import { CARDS } from '../../harness/stripe-ledger.ts';
import { startStripeServer } from '../../harness/stripe-server.ts';
import {
  add,
  ADDRESS,
  amountsOf,
  buy,
  cartOf,
  checkout,
  codesOf,
  createDiscount,
  DECLINE,
  money,
  orderOf,
  sell,
  setPrice,
  stockOf,
  times,
  timesUsed,
  updateCart,
} from './fixtures.ts';

const payment = { provider: 'stripe', token: CARDS.good };

let shop, stripe, guest, admin;
beforeAll(async () => {
  stripe = await startStripeServer();
  shop = await startShop({ replicas: 2, env: { ...stripe.env, SOUK_STRIPE_TIMEOUT_MS: '60000' } });
  ({ guest, admin } = shop);
});
afterEach(() => stripe.interfere());
afterAll(async () => {
  await shop?.stop();
  stripe?.close();
});

/** What `act` gives, and how many charges it caused. */
async function charging(act) {
  const before = stripe.charges().length;
  const answers = await act();
  return { answers, charges: stripe.charges().length - before };
}
const orderIdsOf = (answers) => [...new Set(answers.flatMap(({ order }) => order?.id ?? []))];
const untilStock = (variantId, stock) =>
  eventually(async () => expect(await stockOf(admin, variantId)).toEqual(stock));

/** Keeps checkouts waiting at Stripe. `arrival` resolves when the first gets there. */
function holdAtStripe() {
  const [arrival, release] = [Promise.withResolvers(), Promise.withResolvers()];
  stripe.interfere(async (_call, apply) => {
    arrival.resolve();
    await release.promise;
    return apply();
  });
  return { arrival: arrival.promise, release: release.resolve };
}

test("a guest's cart becomes an order that only its access token opens", async () => {
  const { variantId } = await sell(admin, '19.90', { name: 'Lamp', sku: 'L-1', stock: 5 });
  const cartId = (await add(guest, { variantId, quantity: 2 })).cart.id;
  await updateCart(guest, cartId, { email: 'ann@example.com', shippingAddress: ADDRESS });
  const { order, accessToken } = await checkout(guest, {
    cartId,
    email: null,
    shippingAddress: null,
    notes: 'Ring twice',
  });

  expect(order).toMatchObject({
    status: 'CONFIRMED',
    paymentStatus: 'COMPLETED',
    email: 'ann@example.com',
    notes: 'Ring twice',
    shippingAddress: { city: 'Portland' },
    items: [{ name: 'Lamp', sku: 'L-1', quantity: 2, total: { amount: '39.80' } }],
  });
  await untilStock(variantId, { onHand: 3, reserved: 0 });
  expect((await cartOf(guest, cartId)).items).toEqual([]);

  await setPrice(admin, variantId, '25');
  expect(await orderOf(guest, order.id, accessToken)).toEqual(order);
  const sameAddress = await shop.customer({ email: 'ann@example.com' });
  for (const token of [undefined, '', 'guest_wrong'])
    expect(await orderOf(guest, order.id, token)).toBeNull();
  expect(await orderOf(sameAddress, order.id)).toBeNull();
  expect((await sameAddress.query('{ orders { totalCount } }')).orders.totalCount).toBe(0);
});

test("a customer orders to saved addresses, but not to another's", async () => {
  const { variantId } = await sell(admin);
  const [ann, bob] = [await shop.customer(), await shop.customer()];
  const { address } = await ann.mutate(
    'mutation ($input: PostalAddressInput!) { addAddress(input: $input) { address { id } } }',
    { input: { ...ADDRESS, city: 'Salem' } },
  );
  const saved = {
    email: null,
    shippingAddress: null,
    shippingAddressId: address.id,
    billingAddressId: address.id,
  };
  expect(await buy(ann, variantId, saved)).toMatchObject({
    accessToken: null,
    order: { email: ann.email, shippingAddress: { city: 'Salem' }, billingAddress: { city: 'Salem' } },
  });
  expect(codesOf(await buy(bob, variantId, saved))).toEqual(['NOT_FOUND']);
  expect(codesOf(await buy(guest, variantId, { ...saved, email: ann.email }))).toEqual(['NOT_FOUND']);
  expect(codesOf(await buy(ann, variantId, { shippingAddressId: address.id }))).toEqual(['INVALID_INPUT']);
});

test('100 buyers race for the last 10 units: 10 orders, and 90 OUT_OF_STOCK with nothing charged', async () => {
  const { variantId } = await sell(admin, '10', { stock: 10 });
  const { answers, charges } = await charging(() =>
    times(100, (index) => buy(guest, variantId, { payment, email: `buyer${index}@example.com` })),
  );
  expect(orderIdsOf(answers)).toHaveLength(10);
  expect(answers.flatMap(codesOf)).toEqual(Array(90).fill('OUT_OF_STOCK'));
  expect(charges).toBe(10);
  await untilStock(variantId, { onHand: 0, reserved: 0 });
});

describe('one request sent 20 times at once, and again later, gives one order, charge and use of its code', () => {
  test.each(['placeOrder', 'checkout with a key', 'checkout without a key'])('%s', async (way) => {
    const { variantId } = await sell(admin, '10', { stock: 1 });
    const discountCode = way.replaceAll(' ', '');
    await createDiscount(admin, { code: discountCode, percentOff: 10, usageLimit: 1 });
    const cartId = (await add(guest, { variantId })).cart.id;
    const input = { payment, discountCode, idempotencyKey: way.includes('without') ? undefined : way };
    const send = () =>
      way === 'placeOrder' ? buy(guest, variantId, input) : checkout(guest, { ...input, cartId });

    const { answers, charges } = await charging(async () => [...(await times(20, send)), await send()]);
    expect(answers[0].order.status).toBe('CONFIRMED');
    expect(answers).toEqual(Array(21).fill(answers[0]));
    expect([charges, await timesUsed(admin, discountCode)]).toEqual([1, 1]);
    await untilStock(variantId, { onHand: 0, reserved: 0 });
  });
});

test('one cart checked out under ten keys at once gives one order', async () => {
  const cartId = (await add(guest, { variantId: (await sell(admin)).variantId })).cart.id;
  const { answers, charges } = await charging(() =>
    times(10, (index) => checkout(guest, { cartId, payment, idempotencyKey: `tab ${index}` })),
  );
  expect([orderIdsOf(answers).length, charges]).toEqual([1, 1]);
  expect(answers.flatMap(codesOf)).toEqual(Array(9).fill('EMPTY_CART'));
});

test('what is added to a cart during its checkout stays in it, and nothing is ordered twice', async () => {
  const [tea, cup] = [await sell(admin, '10', { name: 'Tea' }), await sell(admin, '10', { name: 'Cup' })];
  const ann = await shop.customer();
  await add(ann, { variantId: tea.variantId, quantity: 2 });
  const { arrival, release } = holdAtStripe();
  const first = checkout(ann, { payment });
  await arrival;
  await add(ann, { variantId: tea.variantId });
  await add(ann, { variantId: cup.variantId });
  const second = checkout(ann, { payment });
  release();
  expect((await first).order.items).toMatchObject([{ name: 'Tea', quantity: 2 }]);
  expect((await second).order.items).toMatchObject([
    { name: 'Tea', quantity: 1 },
    { name: 'Cup', quantity: 1 },
  ]);
});

test('checkouts that end together each get their own order, and none waits for a locked cart but its own', async () => {
  const { variantId } = await sell(admin);
  const carts = await times(8, async (index) => (await add(guest, { variantId, quantity: index + 1 })).cart);
  const [allPaying, isLocked] = [Promise.withResolvers(), Promise.withResolvers()];
  let paying = 0;
  stripe.interfere(async ({ route }, apply) => {
    if (!route.endsWith('/confirm')) return apply();
    if (++paying === carts.length) allPaying.resolve();
    await isLocked.promise;
    return apply();
  });
  const [locked, ...others] = carts.map(({ id }) => checkout(guest, { cartId: id, payment }));

  // MongoDB ends a transaction after some seconds, so the lock is taken only when all that is left is to place.
  await allPaying.promise;
  const session = shop.db('orders').client.startSession();
  session.startTransaction();
  const stored = shop.db('orders').collection('carts');
  await stored.updateOne({ _id: carts[0].id }, { $set: { generation: 'locked' } }, { session });
  isLocked.resolve();

  const answers = await Promise.all(others);
  // Only a transaction that is still open reads its own write.
  expect(await stored.findOne({ _id: carts[0].id }, { session })).toMatchObject({ generation: 'locked' });
  expect(await Promise.race([locked, 'still waiting'])).toBe('still waiting');
  await session.endSession();
  const orders = [await locked, ...answers].map(({ order }) => order);
  expect(orders.map(({ items }) => items[0].quantity)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(new Set(orders.map(({ number }) => number)).size).toBe(8);
  for (const { id } of carts) expect((await cartOf(guest, id)).items).toEqual([]);
});

test('a guest cart cannot be merged away while it is being checked out', async () => {
  const cartId = (await add(guest, { variantId: (await sell(admin)).variantId })).cart.id;
  const { arrival, release } = holdAtStripe();
  const underWay = checkout(guest, { cartId, payment });
  await arrival;
  const { mergeCart } = await admin.query(
    `mutation { mergeCart(guestCartId: "${cartId}") { errors { code } } }`,
  );
  release();
  expect([codesOf(mergeCart), (await underWay).order.status]).toEqual([['CONFLICT'], 'CONFIRMED']);
});

test('a customer who fills the cart again gets a new order', async () => {
  const { variantId } = await sell(admin);
  const ann = await shop.customer();
  expect(codesOf(await checkout(ann, {}))).toEqual(['EMPTY_CART']);
  const answers = [];
  for (let round = 0; round < 2; round++)
    answers.push(await add(ann, { variantId }).then(() => checkout(ann, {})));
  expect(orderIdsOf(answers)).toHaveLength(2);
});

test("the same key with other input is IDEMPOTENCY_KEY_REUSED, and another caller's key reveals nothing", async () => {
  const { variantId } = await sell(admin);
  const [ann, bob] = [await shop.customer(), await shop.customer()];
  const key = { idempotencyKey: 'shared key' };
  const answers = [
    await buy(ann, variantId, key),
    await buy(bob, variantId, key),
    await buy(guest, variantId, { ...key, email: ann.email }),
    await buy(guest, variantId, key),
  ];
  expect(orderIdsOf(answers)).toHaveLength(4);
  for (const caller of [ann, guest]) {
    for (const other of [{ quantity: 2 }, { notes: 'other' }, { payment: DECLINE }]) {
      expect(await buy(caller, variantId, { ...key, ...other })).toMatchObject({
        order: null,
        accessToken: null,
        errors: [{ code: 'IDEMPOTENCY_KEY_REUSED' }],
      });
    }
  }
});

test.each([
  ['a single-use code raced by 20 buyers', { usageLimit: 1 }, (index) => `buyer${index}@example.com`],
  ['a once-per-customer code raced by one buyer', { oncePerCustomer: true }, () => 'eager@example.com'],
])('%s is used once', async (code, limit, emailOf) => {
  const { variantId } = await sell(admin, '10', { stock: 20 });
  await createDiscount(admin, { code, percentOff: 10, ...limit });
  const { answers, charges } = await charging(() =>
    times(20, (index) => buy(guest, variantId, { payment, discountCode: code, email: emailOf(index) })),
  );
  expect(answers.flatMap(codesOf)).toEqual(Array(19).fill('DISCOUNT_NOT_APPLICABLE'));
  expect([charges, await timesUsed(admin, code)]).toEqual([1, 1]);
  await untilStock(variantId, { onHand: 19, reserved: 0 });
});

test('a declined payment frees stock and code at once, and keeps the cart and key for another try', async () => {
  const { variantId } = await sell(admin, '10', { stock: 1 });
  await createDiscount(admin, { code: 'LAST', percentOff: 10, usageLimit: 1, oncePerCustomer: true });
  const cartId = (await add(guest, { variantId })).cart.id;
  const input = { cartId, discountCode: 'last', idempotencyKey: 'one purchase' };

  expect(await checkout(guest, { ...input, payment: DECLINE })).toMatchObject({
    order: null,
    errors: [{ code: 'PAYMENT_DECLINED', field: ['input', 'payment'] }],
  });
  // Read from the database, since the other replica's memory may be a moment behind.
  expect(await shop.db('catalog').collection('stock').findOne({ _id: variantId })).toMatchObject({
    onHand: 1,
    reserved: 0,
  });
  expect(await timesUsed(admin, 'LAST')).toBe(0);
  expect(amountsOf((await checkout(guest, input)).order).total).toBe('9.00');
});

test('a price that changed against expectedTotal is TOTAL_CHANGED', async () => {
  const { variantId } = await sell(admin, '10', { stock: 1 });
  const { cart } = await add(guest, { variantId });
  await setPrice(admin, variantId, '12');
  const expecting = (expectedTotal) => checkout(guest, { cartId: cart.id, expectedTotal });
  expect((await expecting(cart.totals.total)).errors).toMatchObject([
    { code: 'TOTAL_CHANGED', message: 'The total is now 12.00 USD, not 10.00.' },
  ]);
  expect(codesOf(await expecting(money('12', 'EUR')))).toEqual(['CURRENCY_MISMATCH']);
  expect((await expecting(money('12'))).order.status).toBe('CONFIRMED');
});

test('order numbers are short and unique across replicas', async () => {
  const { variantId } = await sell(admin);
  await times(10, () => buy(guest, variantId));
  const { orders } = await admin.query('{ orders(first: 100) { totalCount nodes { number } } }');
  const numbers = new Set(orders.nodes.map(({ number }) => number));
  expect(numbers.size).toBe(orders.totalCount);
  for (const number of numbers) expect(number).toMatch(/^\d{4}$/);
});

test('placeOrder adds up lines of one variant', async () => {
  const { variantId } = await sell(admin);
  const items = (quantity) => ({ items: [1, quantity].map((quantity) => ({ variantId, quantity })) });
  expect((await buy(guest, variantId, items(2))).order.items).toMatchObject([{ quantity: 3 }]);
  expect(codesOf(await buy(guest, variantId, items(10_000)))).toEqual(['INVALID_INPUT']);
});

test.each([
  [{ email: null }, 'INVALID_INPUT', 'input.email'],
  [{ email: 'ann..lee@example.com' }, 'INVALID_INPUT', 'input.email'],
  [{ items: [] }, 'EMPTY_CART', 'input.items'],
  [{ quantity: 0 }, 'INVALID_INPUT', 'input.items.0.quantity'],
  [{ items: [{ variantId: '\ud800\0', quantity: 1 }] }, 'NOT_FOR_SALE', 'input.items.0'],
  [{ idempotencyKey: ' ' }, 'INVALID_INPUT', 'input.idempotencyKey'],
  [{ notes: 'a\0b' }, 'INVALID_INPUT', 'input.notes'],
  [{ payment: { provider: 'constructor' } }, 'INVALID_INPUT', 'input.payment.provider'],
  [{ payment: { provider: 'stripe' } }, 'INVALID_INPUT', 'input.payment.token'],
  [{ payment: { provider: 'test', token: 'maybe' } }, 'INVALID_INPUT', 'input.payment.token'],
  [{ expectedTotal: money('10.001') }, 'INVALID_INPUT', 'input.expectedTotal'],
])('the order %j is refused with its field named', async (input, code, field) => {
  const { variantId } = await sell(admin);
  expect((await buy(guest, variantId, input)).errors).toMatchObject([{ code, field: field.split('.') }]);
});
