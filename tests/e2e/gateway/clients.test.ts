import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { relayStylePagination } from '@apollo/client/utilities';
import { auditServer } from 'graphql-http';
import { createClient as createWsClient } from 'graphql-ws';
import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import WebSocket from 'ws';
import { eventually } from '../../harness/eventually.ts';
import { scratchFolder } from '../../harness/processes.ts';
import { adjustStock, createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';

const NAMES = ['Amber', 'Brass', 'Cedar', 'Dates', 'Ebony'];
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

let shop, products;
beforeAll(async () => {
  shop = await startShop();
  products = await Promise.all(NAMES.map((name) => createSampleProduct(shop.admin, { name })));
});
afterAll(() => shop?.stop());

describe('Apollo Client', () => {
  const sent = [];
  let sockets;
  function newClient() {
    sockets = createWsClient({ url: shop.url.replace('http', 'ws'), webSocketImpl: WebSocket });
    const recordingFetch = (url, init) => (
      sent.push(`${init.method} ${/[?&]query=|"query"/.test(url + init.body) ? 'text' : 'hash'}`),
      fetch(url, init)
    );
    const http = new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
      new HttpLink({ uri: shop.url, fetch: recordingFetch }),
    );
    return new ApolloClient({
      link: ApolloLink.split(
        ({ operationType }) => operationType === 'subscription',
        new GraphQLWsLink(sockets),
        http,
      ),
      cache: new InMemoryCache({
        typePolicies: { Query: { fields: { products: relayStylePagination(['sort']) } } },
      }),
    });
  }
  afterEach(() => sockets.dispose());

  test('pages with cursors, and sends a persisted query as text only once', async () => {
    const client = newClient();
    const query = gql`
      query Page($after: String) {
        products(first: 2, sort: NAME_ASC, after: $after) {
          edges {
            cursor
            node {
              id
              name
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    `;
    const list = client.watchQuery({ query });
    const watching = list.subscribe(() => {});
    let { pageInfo } = (await list.reobserve()).data.products;
    while (pageInfo.hasNextPage)
      ({ pageInfo } = (await list.fetchMore({ variables: { after: pageInfo.endCursor } })).data.products);
    watching.unsubscribe();
    expect(client.readQuery({ query }).products.edges.map(({ node }) => node.name)).toEqual(NAMES);
    expect(sent).toEqual(['GET hash', 'POST text', 'GET hash', 'GET hash']);
  });

  test('follows a subscription', async () => {
    const quantities = [];
    const query = gql`
      subscription Stock($id: ID!) {
        stockChanged(productId: $id) {
          id
          availableQuantity
        }
      }
    `;
    const stream = newClient()
      .subscribe({ query, variables: { id: products[0].id } })
      .subscribe(({ data }) => quantities.push(data.stockChanged.availableQuantity));
    await eventually(async () => {
      await adjustStock(shop.admin, products[0].variantId, 1);
      expect(quantities[0]).toBeGreaterThan(1000);
    });
    stream.unsubscribe();
  });
});

test('the graphql-http audit finds no error', async () => {
  const results = await auditServer({ url: shop.url });
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status === 'error').map(({ name }) => name)).toEqual([]);
});

test('a query gives the same answer before and after it is compiled', async () => {
  const customer = await shop.customer();
  await placeSampleOrder(customer, products[1].variantId);
  const query = `query ($withPrice: Boolean!, $since: DateTime, $currency: CurrencyCode = "usd") {
    me { ...Names orders(filter: { createdAfter: $since }) { totalCount pageInfo { hasNextPage } edges { node { createdAt items { product { ...Card } } } } } }
    products(first: 2, sort: NAME_ASC, filter: { minPrice: 1.5 }) { facets { name } nodes { ...Card unitsSold variants { inventory { onHand } } } }
    neither: product { id }
    bad: products(after: "damaged") { nodes { id } }
  }
  fragment Names on User { name displayName }
  fragment Card on Product { name price(currency: $currency) @include(if: $withPrice) { formatted(locale: "de") } }`;
  const answerTo = async (variables) => {
    const { data, errors } = await customer.request(query, variables);
    return { data, errors: errors.map(({ path, extensions }) => `${path} ${extensions.code}`).sort() };
  };
  const cases = [
    { withPrice: true, since: '2020-01-01T00:00:00Z' },
    { withPrice: false },
    { withPrice: true, since: 'yesterday' },
  ];
  const interpreted = [];
  for (const variables of cases) interpreted.push(await answerTo(variables));
  for (let round = 0; round < 3; round++) {
    for (const [index, variables] of cases.entries())
      expect(await answerTo(variables)).toEqual(interpreted[index]);
  }
  expect(interpreted[0].data.me.orders.totalCount).toBe(1);
});

describe('with an allow-list', () => {
  const body = 'query Count {\n  products {\n    totalCount\n  }\n}';
  const byId = (id) =>
    `${shop.url}?${new URLSearchParams({ extensions: JSON.stringify({ persistedQuery: { version: 1, sha256Hash: id } }) })}`;
  const get = async (url) => (await fetch(url, { headers: { 'apollo-require-preflight': '1' } })).text();

  beforeAll(async () => {
    const manifest = join(await scratchFolder(), 'manifest.json');
    await writeFile(
      manifest,
      JSON.stringify({
        format: 'apollo-persisted-query-manifest',
        version: 1,
        operations: [{ id: sha256(body), name: 'Count', type: 'query', body }],
      }),
    );
    await shop.services.gateway[0].stop();
    await shop.services.gateway[0].start({ env: { SOUK_ALLOWED_OPERATIONS: manifest } });
  });

  test('a listed operation runs by its id or by its text', async () => {
    expect(await get(byId(sha256(body)))).toContain('"totalCount":5');
    expect(await shop.guest.query('query Count { products { totalCount } }')).toEqual({
      products: { totalCount: 5 },
    });
  });

  test('a refused token is named as the cause of an unlisted one being refused', async () => {
    const { code, errors } = await shop.guest
      .withToken('not.a.token')
      .request('{ products { nodes { id } } }');
    expect([code, errors[0].message]).toEqual(['UNAUTHENTICATED', 'The access token is not valid.']);
  });

  test('any other is refused on every transport, even if staff have persisted it', async () => {
    const query = '{ products { nodes { id } } }';
    expect((await shop.guest.request(query)).code).toBe('OPERATION_NOT_ALLOWED');
    for (const transport of ['sse', 'ws'])
      expect(await (await subscribe(shop.guest, query, {}, transport)).endCode()).toBe(
        'OPERATION_NOT_ALLOWED',
      );

    const persisting = JSON.stringify({
      query,
      extensions: { persistedQuery: { version: 1, sha256Hash: sha256(query) } },
    });
    expect(
      (
        await fetch(shop.url, {
          method: 'POST',
          headers: { 'content-type': 'application/json', ...shop.admin.headers },
          body: persisting,
        })
      ).status,
    ).toBe(200);
    expect(await get(byId(sha256(query)))).toContain('PERSISTED_QUERY_NOT_FOUND');
  });

  test('the souk command still works', async () => {
    expect((await shop.cli(['admin', 'create', 'second@example.com'])).stdout).toContain(
      'Created the admin second@example.com',
    );
  });
});
