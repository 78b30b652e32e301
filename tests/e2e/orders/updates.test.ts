import { eventually } from '../../harness/eventually.ts';
import { startShop } from '../../harness/shop.ts';
import { startWebhookReceiver } from '../../harness/webhook-receiver.ts';
import {
  add,
  attempt,
  buy,
  CANCEL,
  cartOf,
  codesOf,
  createDiscount,
  createMethod,
  createWebhook,
  ERRORS,
  money,
  remove,
  sell,
  times,
  timesUsed,
  updateCart,
} from './fixtures.ts';

let shop, admin, guest, variantId, receiver;
beforeAll(async () => {
  receiver = await startWebhookReceiver();
  shop = await startShop({ env: { SOUK_WEBHOOK_ALLOW: '127.0.0.1/32' } });
  ({ admin, guest } = shop);
  ({ variantId } = await sell(admin));
});
afterAll(() => Promise.all([shop?.stop(), receiver?.close()]));

const update = (type, id, input) =>
  attempt(
    admin,
    `mutation ($id: ID!, $input: Create${type}Input!) { update${type}(id: $id, input: $input) { ${ERRORS} } }`,
    { id, input },
  );

test("a discount's new limit counts the uses so far, also while orders come in", async () => {
  const { discount } = await createDiscount(admin, { code: 'FIVE', percentOff: 10, usageLimit: 3 });
  const use = () => buy(guest, variantId, { discountCode: 'five' });
  const limitTo = (usageLimit) =>
    update('Discount', discount.id, { code: 'FIVE', percentOff: 20, usageLimit });
  const [first] = await times(2, use);
  expect((await limitTo(1)).errors).toMatchObject([
    { code: 'INVALID_INPUT', field: ['input', 'usageLimit'] },
  ]);

  await Promise.all([times(4, use), limitTo(5), limitTo(5)]);
  await times(4, use);
  expect(await timesUsed(admin, 'FIVE')).toBe(5);
  await attempt(guest, CANCEL, { id: first.order.id, accessToken: first.accessToken });
  expect((await use()).order.totals.discount.amount).toBe('2.00');
  expect(codesOf(await use())).toEqual(['DISCOUNT_NOT_APPLICABLE']);
  await limitTo(null);
  expect(codesOf(await use())).toEqual([]);
});

test('an update is checked as a creation is, and needs something to update', async () => {
  const [{ discount }] = await times(2, (index) =>
    createDiscount(admin, { code: `CODE${index}`, percentOff: 5 }),
  );
  expect(codesOf(await update('Discount', discount.id, { code: 'code1', percentOff: 5 }))).toEqual([
    'ALREADY_EXISTS',
  ]);
  expect(codesOf(await update('Discount', discount.id, { code: 'CODE0' }))).toEqual(['INVALID_INPUT']);
  const inputs = {
    Discount: { code: 'NEW', percentOff: 5 },
    ShippingMethod: { name: 'Post', prices: [money('1')] },
    Webhook: { url: receiver.origin, topics: ['order.placed'] },
  };
  for (const [type, input] of Object.entries(inputs))
    expect(codesOf(await update(type, 'gone', input))).toEqual(['NOT_FOUND']);
});

test('a cart keeps a shipping method that is changed, at its new price', async () => {
  const { shippingMethod } = await createMethod(admin, { name: 'Post', prices: [money('5')] });
  const { cart } = await add(guest, { variantId });
  await updateCart(guest, cart.id, { shippingMethodId: shippingMethod.id });
  await update('ShippingMethod', shippingMethod.id, { name: 'Courier', prices: [money('7')] });
  expect(await cartOf(guest, cart.id)).toMatchObject({
    shippingMethod: { name: 'Courier' },
    totals: { shipping: { amount: '7.00' } },
  });
});

test('a changed webhook posts to its new URL, never to a private one, and lists what arrived', async () => {
  const topics = ['order.placed'];
  const { webhook } = await createWebhook(admin, {
    url: `${receiver.origin}/old`,
    topics: ['order.shipped'],
  });
  expect(
    codesOf(
      await update('Webhook', webhook.id, { url: 'http://10.0.0.1/', topics: ['order.refund_failed'] }),
    ),
  ).toEqual(['INVALID_INPUT']);
  await update('Webhook', webhook.id, { url: `${receiver.origin}/new`, topics });
  const { order } = await buy(guest, variantId);
  const read = () =>
    admin.query(
      'query ($id: ID!) { webhook(id: $id) { deliveries { id topic orderId attempts } } }',
      webhook,
    );
  await eventually(async () => expect((await read()).webhook.deliveries).toHaveLength(1));
  const [{ path, headers }] = receiver.deliveries;
  expect([path, (await read()).webhook.deliveries]).toEqual([
    '/new',
    [{ id: headers['webhook-id'], topic: 'order.placed', orderId: order.id, attempts: 1 }],
  ]);
  await remove(admin, 'deleteWebhook', webhook.id);
  expect(await read()).toEqual({ webhook: null });
});
