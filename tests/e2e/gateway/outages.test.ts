import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { eventually } from '../../harness/eventually.ts';
import { freePort } from '../../harness/ports.ts';
import { createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';

const ALL_THREE =
  '{ me { email orders { nodes { status items { name product { name } } } } } products { totalCount } }';

let shop, customer;
beforeAll(async () => {
  shop = await startShop();
  customer = await shop.customer();
  await placeSampleOrder(customer, (await createSampleProduct(shop.admin)).variantId);
});
afterAll(() => shop?.stop());

async function restartGateway(env) {
  await shop.services.gateway[0].stop();
  await shop.services.gateway[0].start({ env });
}

async function whileFrozen(name, act) {
  process.kill(shop.services[name][0].pid(), 'SIGSTOP');
  try {
    return await act();
  } finally {
    process.kill(shop.services[name][0].pid(), 'SIGCONT');
  }
}

function expectAllButCatalog({ data, errors }, message) {
  expect(data).toEqual({
    me: {
      email: customer.email,
      orders: { nodes: [{ status: 'CONFIRMED', items: [{ name: 'Brass Lantern', product: null }] }] },
    },
    products: null,
  });
  expect(errors[0]).toMatchObject({
    message,
    extensions: { code: 'SERVICE_UNAVAILABLE', serviceName: 'catalog' },
  });
}

test("with a subgraph down, the others' data arrives, and all of it once it is back", async () => {
  await shop.services.catalog[0].stop('SIGKILL');
  expectAllButCatalog(await customer.request(ALL_THREE), 'The catalog service is unavailable.');
  await shop.services.catalog[0].start();
  expect((await customer.query(ALL_THREE)).products.totalCount).toBe(1);
});

test('with users down, tokens still work in the other subgraphs', async () => {
  await shop.services.users[0].stop();
  expect(await customer.query('{ orders { totalCount } }')).toEqual({ orders: { totalCount: 1 } });
  await shop.services.users[0].start();
});

test('services start in any order', async () => {
  const inOrder = ['gateway', 'orders', 'catalog', 'users'].map((name) => shop.services[name][0]);
  await Promise.all(inOrder.map((replica) => replica.stop()));
  for (const replica of inOrder) {
    await replica.start();
    expect((await fetch(`${replica.origin}/health/ready`)).status).toBe(200);
  }
  expect((await customer.query(ALL_THREE)).me.email).toBe(customer.email);
});

test('SIGTERM lets a request under way finish, and waits for no connection that never sent one', async () => {
  const [gateway] = shop.services.gateway;
  const unused = connect(Number(new URL(gateway.url).port), '127.0.0.1').on('error', () => undefined);
  await once(unused, 'connect');
  const callsToCatalog = async () =>
    (await gateway.metric('souk_subgraph_calls_total')).find(({ labels }) => labels.subgraph === 'catalog')
      .value;
  const before = await callsToCatalog();
  const [answer, exit] = await whileFrozen('catalog', async () => {
    const pending = shop.guest.query('{ products { totalCount } }');
    await eventually(async () => expect(await callsToCatalog()).toBe(before + 1));
    const stopping = gateway.stop();
    await eventually(() => expect(gateway.output()).toContain('draining'));
    return [pending, stopping];
  });
  expect(await answer).toEqual({ products: { totalCount: 1 } });
  expect((await exit).code).toBe(0);
});

test('past its limit of work under way, the gateway sheds requests with 503, and then recovers', async () => {
  await restartGateway({ SOUK_MAX_CONCURRENT_REQUESTS: '4' });
  const statuses = [];
  const pending = await whileFrozen('catalog', async () => {
    const requests = Array.from({ length: 10 }, () =>
      shop.guest
        .request('{ products { totalCount } }')
        .then(({ status, code }) => statuses.push([status, code])),
    );
    await eventually(() => expect(statuses).toEqual(Array(6).fill([503, 'OVERLOADED'])));
    return requests;
  });
  await Promise.all(pending);
  expect(statuses.slice(6)).toEqual(Array(4).fill([200, undefined]));
  expect((await shop.guest.request('{ products { totalCount } }')).status).toBe(200);
});

test("with a subgraph hanging, the others' data arrives after the time-out, and its streams end", async () => {
  await restartGateway({ SOUK_SUBGRAPH_TIMEOUT_MS: '3000' });
  const { products } = await shop.guest.query('{ products { nodes { id } } }');
  const stock = await subscribe(
    shop.guest,
    'subscription ($id: ID!) { stockChanged(productId: $id) { id } }',
    products.nodes[0],
  );
  await whileFrozen('catalog', async () => {
    expectAllButCatalog(await customer.request(ALL_THREE), 'The catalog service did not answer in time.');
    expect(await stock.endCode()).toBe('SERVICE_UNAVAILABLE');
  });
});

test('a mutation whose answer is lost is not sent again', async () => {
  let received = 0;
  const cutsEveryCall = createServer((request) => {
    received++;
    request.resume().on('end', () => request.socket.destroy());
  });
  const port = await freePort();
  await once(cutsEveryCall.listen(port, '127.0.0.1'), 'listening');
  await restartGateway({ SOUK_ORDERS_URL: `http://127.0.0.1:${port}/graphql` });
  expect((await customer.request('mutation { clearCart { errors { code } } }')).code).toBe(
    'SERVICE_UNAVAILABLE',
  );
  await shop.services.gateway[0].stop();
  cutsEveryCall.close();
  expect(received).toBe(1);
});
