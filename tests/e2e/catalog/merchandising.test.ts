import { eventually } from '../../harness/eventually.ts';
import { placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import {
  ADD_REVIEW,
  ADJUST_STOCK,
  attempt,
  createCategory,
  createProduct,
  ERRORS,
  option,
  UPDATE_PRODUCT,
  usd,
  watchForScans,
} from './fixtures.ts';

const PRODUCT = `id revision slug name status vendor tags averageRating categories { name }
  variants { id sku barcode name prices { amount currency } inventory { onHand allowBackorder } }`;

let shop, staff, scans;
beforeAll(async () => {
  shop = await startShop();
  staff = await shop.staff();
  scans = await watchForScans(shop);
});
afterAll(() => shop?.stop());

const problems = ({ errors }) => errors.map(({ code, field }) => `${code} ${field.join('.')}`);
const read = async ({ id }) => (await staff.query(`{ product(id: "${id}") { ${PRODUCT} } }`)).product;
const size = (value, more = {}) => ({ options: [option('Size', value)], prices: usd('10'), ...more });
async function sell({ id }) {
  await placeSampleOrder(shop.guest, id);
  await eventually(async () => {
    const { variant } = await staff.query(`{ variant(id: "${id}") { inventory { reserved } } }`);
    expect(variant.inventory.reserved).toBe(0);
  });
}
const save = ({ id, revision }: any, input) =>
  attempt(
    staff,
    `mutation ($id: ID, $revision: Int, $input: SaveProductInput!) {
      saveProduct(id: $id, revision: $revision, input: $input) { product { ${PRODUCT} } ${ERRORS} }
    }`,
    { id, revision, input },
  );
const create = async (input = {}) =>
  (await save({}, { name: 'Shirt', variants: [size('S', { stock: { to: 10 } })], ...input })).product;
const sameVariants = ({ variants }) => variants.map(({ id }) => ({ id }));

describe('saveProduct', () => {
  test('adds, changes, removes and reorders variants at once, and keeps their ids and what is left out', async () => {
    const before = await create({
      vendor: 'Us',
      variants: [size('S', { sku: 'A', stock: { to: 3 } }), size('M'), size('L')],
    });
    const [small, medium, large] = before.variants;
    const { product } = await save(before, {
      name: 'Tunic',
      variants: [{ id: large.id, prices: usd('12') }, size('M', { stock: { to: 4 } }), { id: small.id }],
    });
    expect(product).toMatchObject({ name: 'Tunic', vendor: 'Us', revision: before.revision + 1 });
    expect(product.variants).toMatchObject([
      { id: large.id, prices: usd('12.00'), inventory: null },
      { name: 'M', inventory: { onHand: 4 } },
      small,
    ]);
    expect(await staff.query(`{ variant(id: "${medium.id}") { id } }`)).toEqual({ variant: null });
  });

  test('of two saves of one revision, one is refused', async () => {
    const product = await create();
    const answers = await Promise.all(
      ['One', 'Two'].map((name) => save(product, { name, variants: sameVariants(product) })),
    );
    expect(answers.flatMap(problems)).toEqual(['CONFLICT revision']);
    expect((await read(product)).name).toBe(answers.find((answer) => answer.product).product.name);
  });

  test('any other edit by staff makes a save stale', async () => {
    const product = await create();
    await staff.mutate(UPDATE_PRODUCT, { id: product.id, input: { vendor: 'Them' } });
    expect(problems(await save(product, { variants: sameVariants(product) }))).toEqual(['CONFLICT revision']);
  });

  test('a sale, a stock change and a review neither make it stale nor are undone by it', async () => {
    const product = await create();
    const [{ id }] = product.variants;
    await sell({ id });
    await staff.mutate(ADJUST_STOCK, { variantId: id, by: -2 });
    await staff.mutate(ADD_REVIEW, { productId: product.id, rating: 4 });
    const saved = await save(product, { name: 'New', variants: [{ id, stock: { from: 10, to: 10 } }] });
    expect(saved.product).toMatchObject({
      name: 'New',
      revision: product.revision + 1,
      averageRating: 4,
      variants: [{ inventory: { onHand: 7 } }],
    });
  });

  test('a changed count is refused, with all else, if units sold meanwhile', async () => {
    const product = await create();
    const [{ id }] = product.variants;
    await sell({ id });
    const refused = await save(product, { name: 'New', variants: [{ id, stock: { from: 10, to: 15 } }] });
    expect(problems(refused)).toEqual(['CONFLICT input.variants.0.stock']);
    expect(refused.errors[0].message).toContain('was 10 and is now 9');
    expect((await read(product)).name).toBe('Shirt');

    const counted = await save(product, { variants: [{ id, stock: { from: 9, to: 14 } }] });
    expect(counted.product.variants[0].inventory.onHand).toBe(14);
    const untracked = await save(product, { variants: [{ id, stock: { from: 14, to: null } }] });
    expect(untracked.product.variants[0].inventory).toBeNull();
  });

  test('bad input is refused at its exact field, and changes nothing', async () => {
    const [product, other] = [await create(), await create()];
    const [kept] = sameVariants(product);
    const refusalOf = async (input, target = product) =>
      problems(await save(target, { variants: [kept], ...input })).join();

    expect(await refusalOf({ variants: [kept, size('M', { prices: usd('1.001') })] })).toBe(
      'INVALID_INPUT input.variants.1.prices.0.amount',
    );
    expect(await refusalOf({ variants: [kept, size('s')] })).toBe('INVALID_INPUT input.variants.1.options');
    expect(await refusalOf({ variants: [kept, kept] })).toBe('INVALID_INPUT input.variants.1.id');
    expect(await refusalOf({ variants: [kept, { sku: 'A' }] })).toBe('INVALID_INPUT input.variants.1.prices');
    expect(await refusalOf({ variants: [{ ...kept, stock: { from: 10, to: -1 } }] })).toBe(
      'INVALID_INPUT input.variants.0.stock.to',
    );
    expect(await refusalOf({ variants: sameVariants(other) })).toBe('NOT_FOUND input.variants.0.id');
    expect(await refusalOf({ variants: [] })).toBe('INVALID_INPUT input.variants');
    expect(await refusalOf({ slug: other.slug })).toBe('ALREADY_EXISTS input.slug');
    expect(await refusalOf({ categoryIds: ['cat_gone'] })).toBe('NOT_FOUND input.categoryIds.0');
    expect(await refusalOf({}, { id: product.id })).toBe('INVALID_INPUT revision');
    expect(await refusalOf({}, { revision: 1 })).toBe('INVALID_INPUT id');
    expect(await refusalOf({}, { id: 'prod_gone', revision: 1 })).toBe('NOT_FOUND id');
    expect(await refusalOf({ variants: [size('S')] }, {})).toBe('INVALID_INPUT input.name');
    expect(await read(product)).toEqual(product);
  });
});

test('a duplicate is a draft with its own slug, and without codes, units or reviews', async () => {
  const original = await create({
    name: 'Lamp',
    tags: ['brass'],
    variants: [size('S', { sku: 'L-S', barcode: '123', stock: { to: 5 }, allowBackorder: true }), size('M')],
  });
  await staff.mutate(ADD_REVIEW, { productId: original.id, rating: 5 });
  const duplicate = async () =>
    (await staff.mutate(`mutation { duplicateProduct(id: "${original.id}") { product { ${PRODUCT} } } }`))
      .product;
  const copies = await Promise.all([duplicate(), duplicate()]);

  expect(copies.map(({ slug }) => slug).sort()).toEqual(['lamp-copy', 'lamp-copy-2']);
  expect(copies[0]).toMatchObject({
    name: 'Lamp (copy)',
    revision: 1,
    status: 'DRAFT',
    tags: ['brass'],
    averageRating: null,
    variants: [
      {
        name: 'S',
        sku: null,
        barcode: null,
        prices: usd('10.00'),
        inventory: { onHand: 0, allowBackorder: true },
      },
      { name: 'M', inventory: null },
    ],
  });
  expect((await read(original)).variants).toEqual(original.variants);
});

describe('updateProducts', () => {
  const update = (products, input) =>
    attempt(
      staff,
      `mutation ($products: [ProductRevisionInput!]!, $input: UpdateProductsInput!) {
        updateProducts(products: $products, input: $input) { products { ${PRODUCT} } changedCount ${ERRORS} }
      }`,
      { products: products.map(({ id, revision }) => ({ id, revision })), input },
    );
  const priced = (prices) =>
    create({
      variants: [{ prices: Object.entries(prices).map(([currency, amount]) => ({ currency, amount })) }],
    });
  const amounts = ({ variants }) => variants[0].prices.map(({ amount }) => amount);

  test('changes status, categories and tags, and a repeat changes nothing', async () => {
    const [from, to] = [await createCategory(staff, 'From'), await createCategory(staff, 'To')];
    const made = [await create({ tags: ['Old', 'Sale'], categoryIds: [from.id] }), await create()];
    const targets = made.map(({ id }) => ({ id }));
    const input = {
      status: 'ARCHIVED',
      addTags: ['sale'],
      removeTags: ['old'],
      addCategoryIds: [to.id],
      removeCategoryIds: [from.id],
    };
    const after = { status: 'ARCHIVED', categories: [{ name: 'To' }] };
    expect(await update(targets, input)).toMatchObject({
      changedCount: 2,
      products: [
        { ...after, tags: ['Sale'] },
        { ...after, tags: ['sale'] },
      ],
    });
    expect((await update(targets, input)).changedCount).toBe(0);
  });

  test('sets and changes prices per currency, rounded half up to its digits', async () => {
    const made = [await priced({ USD: '0.25', JPY: '995', EUR: '5' }), await priced({ USD: '19.99' })];
    const { products } = await update(made, {
      prices: [
        { currency: 'USD', byPercent: '-10' },
        { currency: 'JPY', byPercent: '10' },
        { currency: 'EUR', byAmount: '-0.5' },
        { currency: 'GBP', to: '7' },
      ],
    });
    expect(products.map(amounts)).toEqual([
      ['0.23', '1095', '4.50', '7.00'],
      ['17.99', '7.00'],
    ]);
  });

  test('a percentage that is sent twice is applied once', async () => {
    const product = await priced({ USD: '10' });
    const input = { prices: [{ currency: 'USD', byPercent: '10' }] };
    const answers = await Promise.all([update([product], input), update([product], input)]);
    expect(answers.flatMap(problems)).toEqual(['CONFLICT products.0.revision']);
    expect(problems(await update([{ id: product.id }], input))).toEqual([
      'INVALID_INPUT products.0.revision',
    ]);
    expect(amounts(await read(product))).toEqual(['11.00']);
  });

  test('an error in one product leaves all as they were', async () => {
    const made = [await priced({ USD: '10' }), await priced({ USD: '1' })];
    const refusalOf = async (input, targets = made) =>
      problems(await update(targets, { status: 'DRAFT', ...input })).join();
    const inUsd = (change) => ({ prices: [{ currency: 'USD', ...change }] });
    const tags = Array.from({ length: 250 }, (_, n) => `tag ${n}`);

    expect(await refusalOf(inUsd({ byAmount: '-2' }))).toBe('INVALID_INPUT input.prices.0.byAmount');
    expect(await refusalOf(inUsd({ byPercent: '-101' }))).toBe('INVALID_INPUT input.prices.0.byPercent');
    expect(await refusalOf(inUsd({ to: '1', byAmount: '1' }))).toBe('INVALID_INPUT input.prices.0');
    expect(await refusalOf({ addCategoryIds: ['cat_gone'] })).toBe('NOT_FOUND input.addCategoryIds.0');
    expect(await refusalOf({}, [...made, { id: 'prod_gone' }])).toBe('NOT_FOUND products.2.id');
    expect(await refusalOf({}, [made[0], made[0]])).toBe('INVALID_INPUT products');
    expect(await refusalOf({ addTags: ['more'] }, [...made, await create({ tags })])).toBe(
      'INVALID_INPUT input.addTags',
    );
    const tooMany = Array.from({ length: 251 }, (_, n) => ({ id: `prod_${n}` }));
    expect(await refusalOf({}, tooMany)).toBe('INVALID_INPUT products');
    expect(await Promise.all(made.map(read))).toEqual(made);
  });
});

describe('stock', () => {
  const list = async (filter, page = 'first: 20') =>
    (
      await staff.query(
        `query ($filter: StockLevelFilter) {
          stockLevels(filter: $filter, ${page}) { totalCount nodes { sku } pageInfo { endCursor } }
        }`,
        { filter },
      )
    ).stockLevels;
  const skus = async (filter, page?) => (await list(filter, page)).nodes.map(({ sku }) => sku);

  test('stockLevels lists tracked variants by name, and finds them by words, code and what is available', async () => {
    const stocked = (sku, to) => size(sku, { sku, stock: { to } });
    const { variants } = await create({
      name: 'Kettle B',
      variants: [stocked('K-1', 6), stocked('K-10', 50), stocked('K-3', null)],
    });
    await create({ name: 'Kettle A', status: 'DRAFT', variants: [stocked('K-4', 0)] });
    await create({ name: 'Kettle C', status: 'ARCHIVED', variants: [stocked('K-5', 0)] });
    const search = 'kettle';

    expect(await skus({ search })).toEqual(['K-4', 'K-1', 'K-10']);
    expect(await skus({ search: 'k-1' })).toEqual(['K-1']);
    expect(await skus({ search, status: ['ARCHIVED'] })).toEqual(['K-5']);
    const { totalCount, pageInfo } = await list({ search }, 'first: 2');
    expect([totalCount, await skus({ search }, `after: "${pageInfo.endCursor}"`)]).toEqual([3, ['K-10']]);
    expect(await skus({ search }, 'last: 2')).toEqual(['K-1', 'K-10']);
    expect(await skus({ search }, `last: 5, before: "${pageInfo.endCursor}"`)).toEqual(['K-4']);
    const all = await list({}, 'first: 100');
    expect(all.totalCount).toBe(all.nodes.length);

    expect(await skus({ search, maxAvailable: 5 })).toEqual(['K-4']);
    await placeSampleOrder(shop.guest, variants[0].id, { payment: { provider: 'manual' } });
    expect(await skus({ search, maxAvailable: 5 })).toEqual(['K-4', 'K-1']);
    await expect(list({ maxAvailable: -1 })).rejects.toThrow('filter.maxAvailable');
  });

  test('setStock does not overwrite a sale when it is told what was read', async () => {
    const [variant] = (await create()).variants;
    const count = (expected) =>
      attempt(
        staff,
        `mutation { setStock(variantId: "${variant.id}", onHand: 20, expectedOnHand: ${expected}) {
          variant { availableQuantity } ${ERRORS}
        } }`,
      );
    await sell(variant);
    expect(problems(await count(10))).toEqual(['CONFLICT expectedOnHand']);
    expect((await count(9)).variant.availableQuantity).toBe(20);
  });
});

test('staff list all reviews, newest first, by rating and by product', async () => {
  const [shown, hidden] = [await createProduct(staff), await createProduct(staff, { status: 'DRAFT' })];
  await staff.mutate(ADD_REVIEW, { productId: shown.id, rating: 1, comment: 'first' });
  await staff.mutate(ADD_REVIEW, { productId: hidden.id, rating: 2, comment: 'second' });
  await shop.admin.mutate(ADD_REVIEW, { productId: shown.id, rating: 3, comment: 'third' });
  const comments = async (filter?) =>
    (
      await staff.query(
        'query ($filter: ReviewFilter) { reviews(filter: $filter, first: 3) { totalCount nodes { comment } } }',
        { filter },
      )
    ).reviews.nodes.map(({ comment }) => comment);

  expect(await comments()).toEqual(['third', 'second', 'first']);
  expect(await comments({ rating: [1, 2] })).toEqual(['second', 'first']);
  expect(await comments({ productId: shown.id, rating: [] })).toEqual(['third', 'first']);
  expect(await comments({ productId: shown.id, rating: [2, 3] })).toEqual(['third']);
  await expect(comments({ rating: [6] })).rejects.toThrow('filter.rating.0');
});

test('none of this scans a collection', async () => {
  expect(await scans()).toEqual([]);
});
