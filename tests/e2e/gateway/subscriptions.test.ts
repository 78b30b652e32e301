import { createClient as createWsClient } from 'graphql-ws';
import WebSocket from 'ws';
import { eventually } from '../../harness/eventually.ts';
import { adjustStock, createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';
import { createTokenSigner } from '../../harness/tokens.ts';

let shop;
const open = [];
beforeAll(async () => {
  shop = await startShop({
    replicas: { orders: 2 },
    env: { SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION: '3', SOUK_SUBSCRIPTION_BUFFER: '20' },
  });
});
afterEach(() => open.splice(0).forEach((subscription) => subscription.close()));
afterAll(() => shop?.stop());

const STOCK = 'subscription ($id: ID!) { stockChanged(productId: $id) { availableQuantity } }';
const PROFILE = 'subscription ($id: ID!) { userUpdated(id: $id) { name } }';
const rename = (client, name) =>
  client.mutate('mutation ($name: String) { updateProfile(input: { name: $name }) { errors { message } } }', {
    name,
  });

async function listen(...args) {
  open.push(await subscribe(...args));
  return open.at(-1);
}

/** Repeats a change until an event shows that the subscription is in place. */
const untilHeard = (subscription, change) =>
  eventually(async () => {
    await change();
    await eventually(() => expect(subscription.results).not.toEqual([]), 1000);
  });

describe.each(['sse', 'ws'])('over %s', (transport) => {
  test('an event may select fields of other subgraphs', async () => {
    const { variantId } = await createSampleProduct(shop.admin, { name: 'Copper Kettle' });
    const customer = await shop.customer();
    const orders = await listen(
      shop.admin,
      'subscription { orderPlaced { customer { email } items { product { name } } } }',
      {},
      transport,
    );
    await untilHeard(orders, () => placeSampleOrder(customer, variantId));
    expect(orders.results.at(-1)).toEqual({
      data: {
        orderPlaced: { customer: { email: customer.email }, items: [{ product: { name: 'Copper Kettle' } }] },
      },
    });
  });

  test("permissions apply to the subscription and to each event's fields", async () => {
    const customer = await shop.customer();
    expect(
      await (await listen(shop.guest, 'subscription { orderPlaced { id } }', {}, transport)).endCode(),
    ).toBe('UNAUTHENTICATED');
    expect(
      await (await listen(customer, 'subscription { userCreated { id } }', {}, transport)).endCode(),
    ).toBe('FORBIDDEN');

    const { id, variantId } = await createSampleProduct(shop.admin);
    expect(await (await listen(shop.guest.withToken('bad'), STOCK, { id }, transport)).endCode()).toBe(
      'UNAUTHENTICATED',
    );
    const stock = await listen(
      customer,
      'subscription ($id: ID!) { stockChanged(productId: $id) { product { unitsSold } } }',
      { id },
      transport,
    );
    await untilHeard(stock, () => adjustStock(shop.admin, variantId, 1));
    expect(stock.results[0]).toMatchObject({
      data: { stockChanged: { product: { unitsSold: null } } },
      errors: [{ extensions: { code: 'FORBIDDEN' } }],
    });
  });

  test.each([
    [
      'QUERY_TOO_COMPLEX',
      'subscription { stockChanged(productId: "a") { product { reviews(first: 500) { totalCount } } } }',
      {},
    ],
    ['QUERY_TOO_COMPLEX', `subscription { userCreated { ${'id '.repeat(2500)} } }`, {}],
    ['GRAPHQL_VALIDATION_FAILED', 'mutation { releaseStock(orderId: "a") }', {}],
    ['GRAPHQL_PARSE_FAILED', 'subscription {', {}],
    ['BAD_USER_INPUT', STOCK, { id: { not: 'an id' } }],
  ])('a bad operation is refused with %s', async (code, query, variables) => {
    expect(await (await listen(shop.admin, query, variables, transport)).endCode()).toBe(code);
  });

  test('a query is answered once', async () => {
    const answer = await listen(shop.admin, '{ me { role } }', {}, transport);
    await answer.endCode();
    expect(answer.results).toEqual([{ data: { me: { role: 'ADMIN' } } }]);
  });

  test('a stream ends when its token is revoked', async () => {
    const customer = await shop.customer();
    const profile = await listen(customer, PROFILE, { id: customer.id }, transport);
    await untilHeard(profile, () => rename(customer, 'Renamed'));
    await customer.mutate('mutation { logout { success } }');
    expect(await profile.endCode()).toBe('UNAUTHENTICATED');
  });
});

test('a stream ends when its token expires', async () => {
  const customer = await shop.customer();
  const sign = await createTokenSigner(shop, customer);
  const profile = await listen(shop.guest.withToken(await sign({ expiresIn: 0 })), PROFILE, {
    id: customer.id,
  });
  await rename(customer, 'In Time');
  expect(await profile.endCode()).toBe('UNAUTHENTICATED');
  expect(profile.results).toMatchObject([
    { data: { userUpdated: { name: 'In Time' } } },
    { errors: [{ message: expect.stringContaining('expired') }] },
  ]);
});

test('changes made on either replica reach a subscriber in order', async () => {
  const order = await placeSampleOrder(shop.guest, (await createSampleProduct(shop.admin)).variantId);
  const statuses = await listen(
    shop.guest,
    'subscription ($id: ID!, $accessToken: String) { orderStatusChanged(orderId: $id, accessToken: $accessToken) { status } }',
    order,
  );
  for (const [turn, step] of ['startProcessingOrder', 'shipOrder', 'completeOrder'].entries()) {
    await shop.admin
      .at(shop.services.orders[turn % 2].url)
      .mutate(`mutation ($id: ID!) { ${step}(id: $id) { errors { message } } }`, { id: order.id });
  }
  const heard = () =>
    statuses.results
      .map(({ data }) => data.orderStatusChanged.status)
      .filter((status) => status !== 'CONFIRMED');
  await eventually(() => expect(heard()).toEqual(['PROCESSING', 'SHIPPED', 'DELIVERED']));
});

test('subscribers to the same thing each get every event, also after one has left', async () => {
  const { id, variantId } = await createSampleProduct(shop.admin, { stock: 5 });
  const [leaver, ...stayers] = await Promise.all([1, 2, 3].map(() => listen(shop.guest, STOCK, { id })));
  leaver.close();
  await adjustStock(shop.admin, variantId, 2);
  for (const stayer of stayers)
    await eventually(() =>
      expect(stayer.results.at(-1)).toEqual({ data: { stockChanged: { availableQuantity: 7 } } }),
    );
});

test('a connection holds a bounded number of subscriptions', async () => {
  const client = createWsClient({
    url: shop.url.replace('http', 'ws'),
    webSocketImpl: WebSocket,
    connectionParams: shop.admin.headers,
  });
  open.push({ close: () => client.dispose() });
  const refusals = [];
  for (let turn = 0; turn < 5; turn++) {
    client.subscribe(
      { query: 'subscription { userCreated { id } }' },
      { next() {}, complete() {}, error: ([error]) => refusals.push(error.extensions.code) },
    );
  }
  await eventually(() => expect(refusals).toEqual(['TOO_MANY_SUBSCRIPTIONS', 'TOO_MANY_SUBSCRIPTIONS']));
});

test('a reader that falls too far behind is told so, and holds up nobody else', async () => {
  const { id, variantId } = await createSampleProduct(shop.admin, {
    stock: 0,
    descriptionHtml: 'lantern '.repeat(4000),
  });
  // Each event is large, so that a few fill the buffers of the connection itself.
  const copies = Array.from({ length: 12 }, (_, turn) => `copy${turn}: descriptionHtml`).join(' ');
  const query = `subscription ($id: ID!) { stockChanged(productId: $id) { availableQuantity product { ${copies} } } }`;
  const stalled = await fetch(shop.url, {
    method: 'POST',
    headers: { accept: 'text/event-stream', 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables: { id } }),
  });
  const keen = await listen(shop.guest, query, { id });
  for (let quantity = 1; quantity <= 60; quantity++) {
    await adjustStock(shop.admin, variantId, 1);
    await eventually(() => expect(keen.results.at(-1)?.data.stockChanged.availableQuantity).toBe(quantity));
  }
  expect((await stalled.text()).slice(-300)).toContain('SUBSCRIBER_TOO_SLOW');
});

test.each(['SIGTERM', 'SIGKILL'])(
  'a stream ends with an error when its subgraph gets %s, and a new one then works',
  async (signal) => {
    const customer = await shop.customer();
    const before = await listen(customer, PROFILE, { id: customer.id });
    await shop.services.users[0].stop(signal);
    expect(await before.endCode()).toBe('SERVICE_UNAVAILABLE');

    await shop.services.users[0].start();
    const after = await listen(customer, PROFILE, { id: customer.id });
    await rename(customer, 'Back Again');
    expect(await after.take(1)).toEqual([{ data: { userUpdated: { name: 'Back Again' } } }]);
  },
);

test('a gateway that drains ends its streams with an error, and exits cleanly', async () => {
  const streams = await Promise.all(
    ['sse', 'ws'].map((transport) =>
      listen(shop.admin, 'subscription { userCreated { id } }', {}, transport),
    ),
  );
  for (const stream of streams) await untilHeard(stream, () => shop.customer());
  expect((await shop.services.gateway[0].stop()).code).toBe(0);
  for (const stream of streams) expect(await stream.endCode()).toBe('SERVICE_UNAVAILABLE');
});
