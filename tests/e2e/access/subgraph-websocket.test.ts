// What another router meets when it subscribes at a subgraph over graphql-ws.
import { createClient } from 'graphql-ws';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import WebSocket from 'ws';
import { eventually } from '../../harness/eventually.ts';
import { adjustStock, createSampleProduct } from '../../harness/samples.ts';
import { SERVICE_SECRET, startShop } from '../../harness/shop.ts';
import { createTokenSigner } from '../../harness/tokens.ts';

const MAX_BODY_BYTES = 20_000;
const ROUTER = { 'x-souk-service': SERVICE_SECRET };
const STOCK = 'subscription ($id: ID!) { stockChanged(productId: $id) { availableQuantity } }';
const PROFILE = 'subscription ($id: ID!) { userUpdated(id: $id) { name } }';

let shop;
const clients = [];
beforeAll(async () => {
  shop = await startShop({
    env: {
      SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION: '2',
      SOUK_MAX_SUBSCRIPTIONS: '4',
      SOUK_MAX_ALIASES: '3',
      SOUK_MAX_ANSWER_VALUES: '300',
      SOUK_MAX_BODY_BYTES: String(MAX_BODY_BYTES),
    },
  });
});
afterEach(() => Promise.allSettled(clients.splice(0).map((client) => client.dispose())));
afterAll(() => shop?.stop());

const urlOf = (subgraph) => shop.services[subgraph][0].url.replace('http', 'ws');

/** Gives a function that subscribes on one connection, and collects that subscription's results. */
function connect(subgraph, { headers, params } = {}) {
  const client = createClient({
    url: urlOf(subgraph),
    connectionParams: params,
    retryAttempts: 0,
    webSocketImpl: class extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { headers });
      }
    },
  });
  clients.push(client);
  return (query, variables) => {
    const results = [];
    const { promise: ended, resolve } = Promise.withResolvers();
    const end = () => resolve(results.at(-1)?.errors?.[0].extensions.code);
    const leave = client.subscribe(
      { query, variables },
      {
        next: (result) => results.push(result),
        error: (errors) => (Array.isArray(errors) ? end(results.push({ errors })) : resolve(errors.code)),
        complete: end,
      },
    );
    return { results, ended, leave };
  };
}

/** graphql-ws does not say when a subscription is in place, so a change is repeated until it is heard. */
async function firstResult({ results }, change) {
  await eventually(async () => {
    await change();
    await eventually(() => expect(results).not.toEqual([]), 1000);
  });
  return results[0];
}

const rename = (client) =>
  client.mutate('mutation ($name: String) { updateProfile(input: { name: $name }) { errors { message } } }', {
    name: `Name ${Math.random()}`,
  });
const RENAMED = { data: { userUpdated: { name: expect.stringMatching(/^Name /) } } };

test.each([
  ["the handshake's header", (authorization) => ({ headers: { authorization } })],
  ['`token`', (token) => ({ params: { token } })],
  ['`authorization`', (authorization) => ({ params: { authorization } })],
  ['`Authorization`', (Authorization) => ({ params: { Authorization } })],
])('a token is taken from %s', async (_place, carrying) => {
  const customer = await shop.customer();
  const profile = connect('users', carrying(customer.headers.authorization))(PROFILE, { id: customer.id });
  expect(await firstResult(profile, () => rename(customer))).toEqual(RENAMED);
});

test('a blank token, which Hive Gateway sends for a guest, is a guest', async () => {
  const { id, variantId } = await createSampleProduct(shop.admin);
  const stock = connect('catalog', { params: { token: '' } })(STOCK, { id });
  expect(await firstResult(stock, () => adjustStock(shop.admin, variantId, 1))).toEqual({
    data: { stockChanged: { availableQuantity: expect.any(Number) } },
  });
});

test('the wrong person is refused, with the service credential or without', async () => {
  const [ann, bob] = await Promise.all([shop.customer(), shop.customer()]);
  for (const headers of [{}, ROUTER]) {
    const asBob = connect('users', { headers, params: bob.headers });
    expect(await asBob(PROFILE, { id: ann.id }).ended).toBe('FORBIDDEN');
    expect(await connect('orders', { headers })('subscription { orderPlaced { id } }').ended).toBe(
      'UNAUTHENTICATED',
    );
  }
});

test.each([['Bearer bad'], [{ not: 'text' }], ['two\nlines']])(
  'the token %j is refused, and is not taken for a guest',
  async (token) => {
    expect(await connect('catalog', { params: { token } })(STOCK, { id: 'a' }).ended).toBe('UNAUTHENTICATED');
  },
);

test("an event's fields have their own rules", async () => {
  const { id, variantId } = await createSampleProduct(shop.admin);
  const stock = connect('catalog')(STOCK.replace('availableQuantity', 'inventory { onHand }'), { id });
  expect(await firstResult(stock, () => adjustStock(shop.admin, variantId, 1))).toMatchObject({
    data: { stockChanged: { inventory: null } },
    errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
  });
});

test.each([
  ['GRAPHQL_PARSE_FAILED', 'subscription {', {}],
  ['GRAPHQL_VALIDATION_FAILED', 'subscription { nothing }', {}],
  ['BAD_USER_INPUT', STOCK, { id: { not: 'an id' } }],
  ['BAD_REQUEST', '{ __typename }', {}],
])('a bad operation is refused with %s', async (code, query, variables) => {
  expect(await connect('catalog')(query, variables).ended).toBe(code);
});

test("query limits are lifted only by the service credential in the handshake's headers", async () => {
  const { id, variantId } = await createSampleProduct(shop.admin);
  const aliased = STOCK.replace('availableQuantity', 'a: id b: id c: id d: id');
  for (const caller of [{}, { params: ROUTER }, { headers: { 'x-souk-service': 'wrong' } }])
    expect(await connect('catalog', caller)(aliased, { id }).ended).toBe('QUERY_TOO_COMPLEX');
  const stock = connect('catalog', { headers: ROUTER })(aliased, { id });
  expect(await firstResult(stock, () => adjustStock(shop.admin, variantId, 1))).toMatchObject({
    data: { stockChanged: { d: variantId } },
  });
});

test("each event has an answer's budget, a router's too", async () => {
  const variants = Array.from({ length: 100 }, (_, size) => ({
    options: [{ name: 'Size', value: String(size) }],
    prices: [{ amount: '1', currency: 'USD' }],
    stock: 1,
  }));
  const { id, variantId } = await createSampleProduct(shop.admin, { variants });
  const large = STOCK.replace('availableQuantity', 'product { variants { id name sku availableQuantity } }');
  const stock = connect('catalog', { headers: ROUTER })(large, { id });
  expect((await firstResult(stock, () => adjustStock(shop.admin, variantId, 1))).errors).toMatchObject([
    { extensions: { code: 'QUERY_TOO_COMPLEX', limit: 300 } },
  ]);
});

test.each([
  ['a direct caller', {}, 2],
  ['a router', ROUTER, 4],
])('the connection of %s holds a bounded number of subscriptions', async (_caller, headers, limit) => {
  const customer = await shop.customer();
  const onConnection = connect('users', { headers, params: customer.headers });
  const subscribe = () => onConnection(PROFILE, { id: customer.id });
  const held = Array.from({ length: limit }, subscribe);
  expect(await subscribe().ended).toBe('TOO_MANY_SUBSCRIPTIONS');
  expect(await firstResult(held.at(-1), () => rename(customer))).toEqual(RENAMED);

  held[0].leave();
  expect(await firstResult(subscribe(), () => rename(customer))).toEqual(RENAMED);
});

test.each([
  ['that is too large', 'x'.repeat(MAX_BODY_BYTES * 16 + 1), 1009],
  ['that is not JSON', '{', 4400],
])('a message %s closes the connection', async (_kind, message, code) => {
  const socket = new WebSocket(urlOf('catalog'), 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(message);
  expect((await once(socket, 'close'))[0]).toBe(code);
});

test("a page cannot connect, but a router may pass on a page's Origin", async () => {
  const handshake = (headers) =>
    new WebSocket(urlOf('catalog'), 'graphql-transport-ws', { origin: 'https://shop.example', headers });
  await expect(once(handshake({}), 'open')).rejects.toThrow('403');
  const routed = handshake(ROUTER);
  await once(routed, 'open');
  routed.close();
});

test('a query that offers to upgrade to HTTP/2 is answered as a plain one', async () => {
  const headers = { 'content-type': 'application/json', connection: 'upgrade', upgrade: 'h2c' };
  for (const service of ['catalog', 'gateway']) {
    const sent = request(shop.services[service][0].url, { method: 'POST', headers });
    const [response] = await once(sent.end('{"query":"{ shopCurrency }"}'), 'response');
    expect(await json(response)).toEqual({ data: { shopCurrency: 'USD' } });
  }
});

test('a stream ends when its token is revoked, and no other starts with it', async () => {
  const customer = await shop.customer();
  const subscribe = connect('users', { headers: customer.headers });
  const profile = subscribe(PROFILE, { id: customer.id });
  await firstResult(profile, () => rename(customer));
  const again = profile.ended.then(() => subscribe(PROFILE, { id: customer.id }).ended);
  await customer.mutate('mutation { logout { success } }');
  expect([await profile.ended, await again]).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
});

test('a stream ends when its token expires', async () => {
  const customer = await shop.customer();
  const token = await (await createTokenSigner(shop, customer))({ expiresIn: 3 });
  const profile = connect('users', { params: { token } })(PROFILE, { id: customer.id });
  expect(await firstResult(profile, () => rename(customer))).toEqual(RENAMED);
  expect(await profile.ended).toBe('UNAUTHENTICATED');
  expect(profile.results.at(-1).errors[0].message).toContain('expired');
});

test('a subgraph that drains ends its streams with an error, closes idle connections, and exits cleanly', async () => {
  const { id, variantId } = await createSampleProduct(shop.admin);
  const stock = connect('catalog')(STOCK, { id });
  await firstResult(stock, () => adjustStock(shop.admin, variantId, 1));
  const idle = new WebSocket(urlOf('catalog'), 'graphql-transport-ws');
  await once(idle, 'open');
  idle.send('{"type":"connection_init"}');
  const closed = once(idle, 'close');

  expect((await shop.services.catalog[0].stop()).code).toBe(0);
  expect([await stock.ended, (await closed)[0]]).toEqual(['SERVICE_UNAVAILABLE', 1001]);
});
