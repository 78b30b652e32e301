import { eventually } from '../../harness/eventually.ts';
import { createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { ADMIN, PASSWORD, SERVICE_SECRET, startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({
    env: { NODE_ENV: 'production', SOUK_CORS_ORIGINS: 'https://shop.example', SOUK_LOG_LEVEL: 'debug' },
  });
});
afterAll(() => shop?.stop());

const allLogs = () =>
  Object.values(shop.services)
    .map(([replica]) => replica.output())
    .join('');

test('there is no introspection, on any service or transport', async () => {
  const query = '{ __schema { types { name } } }';
  for (const [{ url }] of Object.values(shop.services)) {
    expect(await shop.guest.at(url).request(query)).toMatchObject({
      data: undefined,
      code: 'GRAPHQL_VALIDATION_FAILED',
    });
  }
  for (const transport of ['sse', 'ws']) {
    expect(await (await subscribe(shop.guest, query, {}, transport)).endCode()).toBe(
      'GRAPHQL_VALIDATION_FAILED',
    );
  }
});

test('a subgraph shows its schema only to services', async () => {
  expect((await shop.guest.at(shop.services.orders[0].url).request('{ _service { sdl } }')).data).toBeNull();
  expect((await shop.asService('orders').query('{ _service { sdl } }'))._service.sdl).toContain('type Order');
});

test.each([
  ['{ prodcts { totalCount } }', {}],
  ['query ($filter: ProductFilter) { products(filter: $filter) { totalCount } }', { filter: { serch: 'a' } }],
])('a mistake gets no suggestion and no stack: %s', async (query, variables) => {
  const { errors } = await shop.guest.request(query, variables);
  expect(errors).toHaveLength(1);
  expect(JSON.stringify(errors)).not.toMatch(/did you mean|stack|\.js/i);
});

test('there is no GraphiQL', async () => {
  const page = await fetch(shop.url, { headers: { accept: 'text/html' } });
  expect(page.headers.get('content-type')).not.toContain('html');
  expect((await fetch(new URL('/graphiql/tour.js', shop.url))).status).toBe(404);
});

test('there are no test payments', async () => {
  const { variantId } = await createSampleProduct(shop.admin);
  await expect(placeSampleOrder(shop.guest, variantId)).rejects.toThrow(/provider/);
  expect((await placeSampleOrder(shop.guest, variantId, { payment: { provider: 'manual' } })).id).toMatch(
    /^ord_/,
  );
});

test('an internal error is masked, and carries a request id that the log has too', async () => {
  const customer = await shop.customer();
  await shop
    .db('users')
    .collection('users')
    .updateOne({ _id: customer.id }, { $set: { addresses: 'damaged' } });
  const { errors, headers } = await customer.request('{ me { addresses { id } } }');
  const requestId = headers.get('x-request-id');
  expect(errors).toEqual([
    {
      message: 'Internal error.',
      path: ['me', 'addresses'],
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId, serviceName: 'users' },
    },
  ]);
  await eventually(() =>
    expect(shop.services.users[0].output()).toMatch(
      new RegExp(`"level":"error".*${requestId}.*is not a function`),
    ),
  );
});

test('every answer has security headers', async () => {
  const { headers } = await shop.guest.request('{ __typename }');
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('strict-transport-security')).toMatch(/max-age=/);
  expect(headers.get('content-security-policy')).toContain("default-src 'none'");
});

test('only listed origins may call from a browser', async () => {
  const allowedFor = async (origin) =>
    (
      await fetch(shop.url, {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'POST' },
      })
    ).headers.get('access-control-allow-origin');
  expect(await allowedFor('https://shop.example')).toBe('https://shop.example');
  expect(await allowedFor('https://shop.example.evil.example')).toBeNull();
});

test('a request that a form or an image could send is refused', async () => {
  const body = JSON.stringify({
    query: 'mutation { requestPasswordReset(email: "a@example.com") { success } }',
  });
  const mutationUrl = `${shop.url}?${new URLSearchParams(JSON.parse(body))}`;
  const work = await shop.workOf(async () => {
    for (const accept of ['*/*', 'text/event-stream']) {
      for (const type of ['text/plain', 'application/x-www-form-urlencoded']) {
        expect(
          await (
            await fetch(shop.url, { method: 'POST', headers: { accept, 'content-type': type }, body })
          ).text(),
        ).toContain('BAD_REQUEST');
      }
      expect(await (await fetch(mutationUrl, { headers: { accept } })).text()).toContain('BAD_REQUEST');
    }
  });
  expect(work.calls).toEqual({});
});

test('logs hold no password, token or key', async () => {
  const customer = await shop.customer();
  const { key } = await shop.admin.mutate('mutation { createApiKey(name: "Sync", role: STAFF) { key } }');
  await shop.guest.mutate(`mutation { loginWithApiKey(key: "${key}") { accessToken } }`);
  await customer.mutate(
    `mutation { refreshToken(refreshToken: "${customer.refreshToken}") { accessToken } }`,
  );
  await shop.guest.request(
    `mutation { login(email: "not an address", password: "${PASSWORD}") { accessToken } }`,
  );
  await shop.guest.request('mutation ($input: RegisterInput!) { register(input: $input) { accessToken } }', {
    input: { password: PASSWORD },
  });
  await shop.guest.mutate(`mutation { requestPasswordReset(email: "${customer.email}") { success } }`);
  await fetch(
    `${shop.url}?${new URLSearchParams({ query: `{ order(id: "a", accessToken: "${customer.accessToken}") { id } }` })}`,
  );
  await eventually(async () => expect(await shop.db('users').collection('outbox').countDocuments()).toBe(0));

  expect(allLogs()).toContain('"msg":"request"');
  for (const secret of [
    PASSWORD,
    ADMIN.password,
    SERVICE_SECRET,
    key,
    customer.accessToken,
    customer.refreshToken,
    'token=',
  ]) {
    expect(allLogs()).not.toContain(secret);
  }
});

test("an outage does not give a subgraph's address away", async () => {
  await shop.services.catalog[0].stop();
  const { errors } = await shop.guest.request('{ products { totalCount } }');
  expect(errors[0].extensions.code).toBe('SERVICE_UNAVAILABLE');
  expect(JSON.stringify(errors)).not.toMatch(/127\.0\.0\.1|ECONN/);
});

test('start-up refuses missing secrets', async () => {
  const [users] = shop.services.users;
  await users.stop();
  await expect(users.start({ env: { SOUK_SERVICE_SECRET: '' } })).rejects.toThrow(
    'SOUK_SERVICE_SECRET must be set in production',
  );
  await expect(users.start({ env: { SOUK_SERVICE_SECRET: 'short' } })).rejects.toThrow(
    'SOUK_SERVICE_SECRET must be at least 32',
  );
  await shop.db('users').collection('users').deleteMany({});
  await expect(users.start({ env: { SOUK_ADMIN_PASSWORD: '' } })).rejects.toThrow(
    'Set SOUK_ADMIN_EMAIL and SOUK_ADMIN_PASSWORD',
  );
});

test('not even the service secret can backdate an order', async () => {
  const headers = { 'content-type': 'application/json', 'x-souk-service': SERVICE_SECRET };
  const url = `${shop.services.orders[0].origin}/internal/demo-orders`;
  expect((await fetch(url, { method: 'POST', headers, body: '[]' })).status).toBe(404);
});
