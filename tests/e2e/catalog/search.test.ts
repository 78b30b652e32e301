import { startShop } from '../../harness/shop.ts';
import { ADD_REVIEW, createCategory, createProduct, namesOf, option, usd } from './fixtures.ts';

let shop, customer;

const SORTS = ['RELEVANCE', 'NEWEST', 'NAME_ASC', 'NAME_DESC', 'PRICE_ASC', 'PRICE_DESC', 'TOP_RATED'];

beforeAll(async () => {
  shop = await startShop({ env: { SOUK_PRICES: 'signed-in' }, replicas: { orders: 0 } });
  customer = await shop.customer();
  const add = (input, variant) => createProduct(shop.admin, input, variant);

  await add({ name: 'In description', descriptionHtml: '<p>Made of <b>cedar</b></p>' });
  await add({ name: 'In tags', tags: ['Cedar'] });
  await add({ name: 'Cedarwood box' });
  await add({ name: 'Cedar' });
  await add({ name: 'In vendor', vendor: 'Cedar & Sons' });
  await add({ name: 'In SKU' }, { sku: 'CEDAR-77' });
  await add({ name: 'A cedar chest' });
  for (const name of ['Crème brûlée dish', 'Đồng hồ', '宇治抹茶茶碗', 'C++ Primer']) await add({ name });

  const wear = await createCategory(shop.admin, 'Wear');
  const [hats, coats] = [
    await createCategory(shop.admin, 'Hats', { parentId: wear.id }),
    await createCategory(shop.admin, 'Coats', { parentId: wear.id }),
  ];
  const wool = (name, vendor, categories, sizes, prices, stock) =>
    add({
      name,
      vendor,
      tags: ['wool'],
      categoryIds: categories.map(({ id }) => id),
      variants: sizes.map((size) => ({ options: [option('Size', size)], prices, stock })),
    });
  const beret = await wool('béret', 'Acme', [hats], ['S', 'M'], usd('20'), 1);
  const anorak = await wool('Anorak', 'Acme', [coats, hats], ['M'], usd('90'), 0);
  await wool('Cape', 'Birch', [coats], ['L'], [{ amount: '5', currency: 'EUR' }], 1);
  await wool('Duffle', 'Birch', [coats], ['M'], usd('50'), 1);
  await customer.mutate(ADD_REVIEW, { productId: beret.id, rating: 3 });
  await customer.mutate(ADD_REVIEW, { productId: anorak.id, rating: 5 });
});
afterAll(() => shop?.stop());

const WOOL = { facets: [{ name: 'tag', values: ['wool'] }] };

describe('search', () => {
  test('ranks the name first, then SKU, tags, vendor and description', async () => {
    expect(await namesOf(customer, { search: 'cedar' })).toEqual([
      'Cedar',
      'A cedar chest',
      'Cedarwood box',
      'In SKU',
      'In tags',
      'In vendor',
      'In description',
    ]);
  });

  test.each([
    ['CREME', ['Crème brûlée dish']],
    ['dong ho', ['Đồng hồ']],
    ['prim', ['C++ Primer']],
    ['anorac', ['Anorak']],
    ['抹茶', ['宇治抹茶茶碗']],
    ['cedar-77', ['In SKU']],
    ['c++', ['C++ Primer']],
    ['.*', []],
    ['$where', []],
    ['\0\ud800(', []],
  ])('for %j finds %j', async (search, names) => expect(await namesOf(customer, { search })).toEqual(names));

  test('that is blank lists everything, and one that is too long is refused', async () => {
    expect(await namesOf(customer, { search: ' ' })).toHaveLength(15);
    await expect(namesOf(customer, { search: 'a'.repeat(201) })).rejects.toThrow('at most 200 characters');
  });
});

describe.each([
  ['a list', WOOL],
  ['a search', { search: 'wool' }],
])('%s', (_kind, filter) => {
  test.each([
    ['NEWEST', 'Duffle Cape Anorak béret'],
    ['NAME_ASC', 'Anorak béret Cape Duffle'],
    ['NAME_DESC', 'Duffle Cape béret Anorak'],
    ['PRICE_ASC', 'béret Duffle Anorak Cape'],
    ['PRICE_DESC', 'Anorak Duffle béret Cape'],
    ['TOP_RATED', 'Anorak béret'],
  ])('by %s starts with %s', async (sort, names) => {
    expect((await namesOf(customer, filter, sort)).slice(0, names.split(' ').length).join(' ')).toBe(names);
  });

  test.each([
    [{ minPrice: '20', maxPrice: '50' }, 'béret Duffle'],
    [{ maxPrice: '20', currency: 'EUR' }, 'Cape'],
    [{ minRating: 3.5 }, 'Anorak'],
    [{ isAvailable: true }, 'béret Cape Duffle'],
    [{ isAvailable: false }, 'Anorak'],
    [{ categoryId: 'cat_unknown' }, ''],
  ])('narrowed by %j has %j', async (more, names) => {
    expect((await namesOf(customer, { ...filter, ...more }, 'NAME_ASC')).join(' ')).toBe(names);
  });

  async function facetsWith(...choices) {
    const { products } = await customer.query(
      'query ($filter: ProductFilter) { products(filter: $filter) { totalCount facets { name values { value count } } } }',
      { filter: { ...filter, facets: [...(filter.facets ?? []), ...choices] } },
    );
    const counts = products.facets.map(({ name, values }) => [
      name,
      Object.fromEntries(values.map(({ value, count }) => [value, count])),
    ]);
    return { total: products.totalCount, ...Object.fromEntries(counts) };
  }

  test('counts by category, vendor, tag and option, each product once', async () => {
    expect(await facetsWith()).toEqual({
      total: 4,
      category: { wear: 4, coats: 3, hats: 2 },
      vendor: { Acme: 2, Birch: 2 },
      tag: expect.objectContaining({ wool: 4 }),
      Size: { M: 3, L: 1, S: 1 },
    });
  });

  test("keeps the counts of a chosen value's siblings, and narrows the other facets", async () => {
    expect(await facetsWith({ name: 'vendor', values: ['Acme'] })).toEqual({
      total: 2,
      category: { wear: 2, hats: 2, coats: 1 },
      vendor: { Acme: 2, Birch: 2 },
      tag: { wool: 2 },
      Size: { M: 2, S: 1 },
    });
    expect(
      await facetsWith({ name: 'category', values: ['coats'] }, { name: 'Size', values: ['S', 'L'] }),
    ).toEqual({
      total: 1,
      category: { wear: 2, hats: 1, coats: 1 },
      vendor: { Birch: 1 },
      tag: { wool: 1 },
      Size: { M: 2, L: 1 },
    });
  });
});

describe('pages', () => {
  const PAGE = `query ($search: String, $sort: ProductSort, $first: Int, $after: String, $last: Int, $before: String) {
    products(filter: { search: $search }, sort: $sort, first: $first, after: $after, last: $last, before: $before) {
      edges { cursor node { name } } pageInfo { hasNextPage hasPreviousPage }
    }
  }`;

  test.each(SORTS)('by %s give the same list forwards and backwards', async (sort) => {
    for (const search of [null, 'c']) {
      const [forwards, backwards] = [[], []];
      for (let hasMore = true; hasMore;) {
        const { products } = await customer.query(PAGE, {
          search,
          sort,
          first: 4,
          after: forwards.at(-1)?.cursor,
        });
        forwards.push(...products.edges);
        hasMore = products.pageInfo.hasNextPage;
      }
      for (let hasMore = true; hasMore;) {
        const { products } = await customer.query(PAGE, {
          search,
          sort,
          last: 4,
          before: backwards[0]?.cursor,
        });
        backwards.unshift(...products.edges);
        hasMore = products.pageInfo.hasPreviousPage;
      }
      expect(forwards.map(({ node }) => node.name)).toEqual(await namesOf(customer, { search }, sort));
      expect(backwards).toEqual(forwards);
    }
  });

  test('refuse a cursor from another sort, or a damaged one', async () => {
    const { cursor } = (await customer.query(PAGE, { sort: 'NAME_ASC' })).products.edges[0];
    await expect(customer.query(PAGE, { sort: 'NEWEST', after: cursor })).rejects.toThrow(
      'another list or sort order',
    );
    await expect(customer.query(PAGE, { sort: 'NAME_ASC', after: cursor.slice(3) })).rejects.toThrow(
      'damaged',
    );
  });

  test('and products by slug need no database command', async () => {
    const fields =
      'name price { amount } categories { name } variants { price { amount } availableQuantity }';
    const work = await shop.workOf(() =>
      customer.query(
        `{ products(filter: { search: "c" }) { totalCount facets { name } nodes { ${fields} } } product(slug: "cape") { ${fields} } }`,
      ),
    );
    expect(work).toEqual({ commands: {}, calls: { 'gateway → catalog': 1 } });
  });
});

describe('where prices are for those signed in', () => {
  test('a guest sees products, but no price field', async () => {
    const { data, code } = await shop.guest.request(
      '{ product(slug: "anorak") { name price { amount } variants { price { amount } prices { amount } compareAtPrice { amount } compareAtPrices { amount } } } }',
    );
    expect(code).toBe('UNAUTHENTICATED');
    expect(data.product).toEqual({
      name: 'Anorak',
      price: null,
      variants: [{ price: null, prices: null, compareAtPrice: null, compareAtPrices: null }],
    });
  });

  test.each(['filter: { minPrice: 0 }', 'filter: { maxPrice: 5 }', 'sort: PRICE_ASC', 'sort: PRICE_DESC'])(
    'a guest cannot list with %s',
    async (argument) => {
      const list = `products(${argument}) { totalCount }`;
      expect(await shop.guest.request(`{ ${list} category(slug: "wear") { ${list} } }`)).toMatchObject({
        code: 'UNAUTHENTICATED',
        data: { products: null, category: null },
      });
    },
  );
});
