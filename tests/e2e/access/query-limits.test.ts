import { getIntrospectionQuery } from 'graphql';
import { createSampleProduct } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';

let shop;
beforeAll(async () => {
  shop = await startShop();
  await Promise.all(
    Array.from({ length: 21 }, (_, index) => createSampleProduct(shop.admin, { name: `Lantern ${index}` })),
  );
});
afterAll(() => shop?.stop());

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const nested = (depth) =>
  `{ category(slug: "any") { ${'parent { '.repeat(depth - 2)} id ${'}'.repeat(depth)}`;
const REVIEWS = 'reviews(first: $size) { nodes { author { displayName } } }';
const fragmentChain = times(
  24,
  (index) => `fragment F${index} on Product { ...F${index + 1} ... on Product { ...F${index + 1} } }`,
);

test.each([
  ['depth', nested(13), {}, 13, 12],
  ['number of aliases', `{ ${times(31, (index) => `a${index}: me { id }`)} }`, {}, 31, 30],
  [
    'number of aliases',
    `{ ${times(4, (index) => `a${index}: me { ...Ids }`)} } fragment Ids on User { ${times(8, (index) => `b${index}: id`)} }`,
    {},
    36,
    30,
  ],
  ['number of directives', `{ me { ${times(51, () => 'id @include(if: true)')} } }`, {}, 51, 50],
  ['number of tokens', `{ me { ${times(2500, () => 'id')} } }`, {}, 2505, 2000],
  [
    'number of fields',
    `{ product(slug: "a") { ...F0 } } ${fragmentChain} fragment F24 on Product { id }`,
    {},
    2 ** 24 + 1,
    2000,
  ],
  ['page size', '{ products(first: 101) { totalCount } }', {}, 101, 100],
  ['page size', 'query ($size: Int = 500) { products(last: $size) { totalCount } }', {}, 500, 100],
  [
    'page size',
    'query ($ids: [ID!]!) { nodes(ids: $ids) { id } }',
    { ids: Array(101).fill('prod_1') },
    101,
    100,
  ],
  [
    'cost',
    `query ($size: Int) { products(first: $size) { nodes { ${REVIEWS} } } }`,
    { size: 100 },
    20_201,
    10_000,
  ],
  [
    'cost',
    `query ($size: Int = 100) { products(last: $size) { ...Page } } fragment Page on ProductConnection { nodes { ${REVIEWS} } }`,
    {},
    20_201,
    10_000,
  ],
  [
    'cost',
    `query ($size: Int) { a: products(first: -9999) { nodes { price { amount } } } products(first: $size) { nodes { ${REVIEWS} } } }`,
    { size: 100 },
    20_202,
    10_000,
  ],
  ['cost', '{ product(slug: "a") { variants { product { variants { id } } } } }', {}, 10_251, 10_000],
  [
    'depth of variables',
    'mutation ($value: JSON) { updateProduct(id: "a", input: { attributes: $value }) { errors { code } } }',
    { value: JSON.parse('['.repeat(40) + ']'.repeat(40)) },
    41,
    32,
  ],
])(
  'too high a %s is refused before any subgraph is called (%#)',
  async (measured, query, variables, actual, limit) => {
    const work = await shop.workOf(async () => {
      const { status, errors } = await shop.guest.request(query, variables);
      expect(errors).toMatchObject([
        {
          message: `The operation's ${measured} is ${actual}; the limit is ${limit}.`,
          extensions: { code: 'QUERY_TOO_COMPLEX', actual, limit },
        },
      ]);
      expect(status).toBe(400);
    });
    expect(work.calls).toEqual({});
  },
);

test('a body over 1 MB is refused with its size', async () => {
  const { status, errors } = await shop.guest.request('{ me { id } }', { padding: 'x'.repeat(2 ** 20) });
  expect(status).toBe(413);
  expect(errors[0].message).toMatch(/has 10486\d\d bytes; the limit is 1048576/);
});

test.each([
  ['the greatest depth', nested(12)],
  [
    "GraphiQL's introspection",
    getIntrospectionQuery({ descriptions: true, inputValueDeprecation: true, schemaDescription: true }),
  ],
  [
    '100 products with their variants',
    `{ products(first: 100) { facets { name values { value count } } edges { cursor node {
      name price { formatted } images { url } options { name values } categories { name }
      variants { sku price { amount } compareAtPrice { amount } options { name value } isAvailable } } } } }`,
  ],
  [
    'a menu three levels deep',
    '{ categories { nodes { name children { name children { name children { name } } } } } }',
  ],
  [
    'an order history',
    '{ me { orders(first: 50) { nodes { totals { total { amount } } items { total { amount } product { name images { url } categories { name } } } } } } }',
  ],
])('%s passes', async (_name, query) => {
  expect((await shop.admin.request(query)).errors).toBeUndefined();
});

test('a page has 20 rows unless asked otherwise', async () => {
  expect((await shop.guest.query('{ products { nodes { id } } }')).products.nodes).toHaveLength(20);
});

test('a subgraph that is called straight has the same limits', async () => {
  expect((await shop.guest.at(shop.services.catalog[0].url).request(nested(13))).code).toBe(
    'QUERY_TOO_COMPLEX',
  );
});

test('the limits are settings', async () => {
  const [gateway] = shop.services.gateway;
  await gateway.stop();
  await gateway.start({ env: { SOUK_MAX_DEPTH: '3', SOUK_MAX_PAGE_SIZE: '25', SOUK_MAX_BODY_BYTES: '500' } });
  expect((await shop.guest.request(nested(4))).errors[0].extensions).toMatchObject({ actual: 4, limit: 3 });
  expect(
    (await shop.guest.request('{ products(first: 26) { totalCount } }')).errors[0].extensions,
  ).toMatchObject({ actual: 26, limit: 25 });
  expect((await shop.guest.request(nested(3), { padding: 'x'.repeat(500) })).status).toBe(413);
});
