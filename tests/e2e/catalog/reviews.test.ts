import { eventually } from '../../harness/eventually.ts';
import { startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';
import {
  ADD_REVIEW,
  attempt,
  createCategory,
  createProduct,
  ERRORS,
  UPDATE_PRODUCT,
  watchForScans,
} from './fixtures.ts';

let shop, staff, guest, ann, bob, cai, scans;

beforeAll(async () => {
  shop = await startShop();
  ({ admin: staff, guest } = shop);
  [ann, bob, cai] = await Promise.all(['Ann', 'Bob', 'Cai'].map((name) => shop.customer({ name })));
  scans = await watchForScans(shop);
});
afterAll(() => shop?.stop());

const VOTE = `mutation ($id: ID!) { markReviewHelpful(id: $id) { review { helpfulCount } ${ERRORS} } }`;
const DELETE_REVIEW = `mutation ($id: ID!) { deleteReview(id: $id) { deletedId ${ERRORS} } }`;

const review = async (author, { id }, rating) =>
  (await author.mutate(ADD_REVIEW, { productId: id, rating })).review;
const show = async ({ id }, fields) =>
  (await guest.query(`query ($id: ID!) { product(id: $id) { ${fields} } }`, { id })).product;

describe('reviews', () => {
  test('are one per customer and product, also when sent at once', async () => {
    const product = await createProduct(staff);
    const answers = await Promise.all(
      Array.from({ length: 6 }, () => attempt(ann, ADD_REVIEW, { productId: product.id, rating: 4 })),
    );
    expect(answers.flatMap(({ errors }) => errors.map(({ code }) => code))).toEqual(
      Array(5).fill('ALREADY_EXISTS'),
    );
    expect(await show(product, 'averageRating reviews { totalCount }')).toEqual({
      averageRating: 4,
      reviews: { totalCount: 1 },
    });
  });

  test.each([0, 6])('cannot have %i stars', async (rating) => {
    const { id } = await createProduct(staff);
    expect((await attempt(ann, ADD_REVIEW, { productId: id, rating })).errors).toMatchObject([
      { field: ['input', 'rating'] },
    ]);
  });

  test('give an exact average as they come and go, and only the author or staff delete one', async () => {
    const product = await createProduct(staff);
    const average = async () => (await show(product, 'averageRating')).averageRating;
    expect(await average()).toBeNull();
    const [annsReview, bobsReview] = await Promise.all([
      review(ann, product, 5),
      review(bob, product, 4),
      review(cai, product, 4),
    ]);
    expect(await average()).toBe(13 / 3);
    expect((await bob.request(DELETE_REVIEW, annsReview)).code).toBe('FORBIDDEN');
    await bob.mutate(DELETE_REVIEW, bobsReview);
    expect(await average()).toBe(4.5);
    await staff.mutate(DELETE_REVIEW, annsReview);
    expect(await average()).toBe(4);
  });

  test('count one helpful vote per customer', async () => {
    const product = await createProduct(staff);
    const written = await review(ann, product, 5);
    await Promise.all([bob, cai, bob, cai, bob].map((voter) => voter.mutate(VOTE, written)));
    expect((await show(product, 'reviews { nodes { helpfulCount } }')).reviews.nodes).toEqual([
      { helpfulCount: 2 },
    ]);
  });

  test('name their author from users, and whether they bought it from orders', async () => {
    const product = await createProduct(staff, {}, { requiresShipping: false });
    await ann.mutate(
      `mutation ($variantId: ID!) { placeOrder(input: {
        items: [{ variantId: $variantId, quantity: 1 }], idempotencyKey: "reviewed-product", payment: { provider: "test", token: "approve" }
      }) { ${ERRORS} } }`,
      { variantId: product.variantId },
    );
    await review(ann, product, 5);
    await review(bob, product, 1);
    expect(
      (await show(product, 'reviews { nodes { author { displayName } isVerifiedPurchase } }')).reviews.nodes,
    ).toEqual([
      { author: { displayName: 'Bob' }, isVerifiedPurchase: false },
      { author: { displayName: 'Ann' }, isVerifiedPurchase: true },
    ]);
  });

  test('of one user are listed only for that user and for staff', async () => {
    const product = await createProduct(staff);
    await review(cai, product, 3);
    const ask = (client) =>
      client.request(
        'query ($id: ID!) { product(id: $id) { reviews { nodes { author { reviews { totalCount } } } } } }',
        { id: product.id },
      );
    expect((await Promise.all([guest, bob, cai, staff].map(ask))).map(({ code }) => code)).toEqual([
      'UNAUTHENTICATED',
      'FORBIDDEN',
      undefined,
      undefined,
    ]);
  });

  test('go with their deleted author, whose votes lose their name', async () => {
    const [product, leaving] = [await createProduct(staff), await shop.customer()];
    await review(leaving, product, 1);
    await leaving.mutate(VOTE, await review(ann, product, 5));
    await staff.mutate(`mutation ($id: ID!) { deleteUser(id: $id) { ${ERRORS} } }`, { id: leaving.id });
    await eventually(async () => {
      expect(await shop.db('catalog').collection('reviewVotes').countDocuments({ voterId: leaving.id })).toBe(
        0,
      );
      expect(await show(product, 'averageRating reviews { nodes { helpfulCount } }')).toEqual({
        averageRating: 5,
        reviews: { nodes: [{ helpfulCount: 1 }] },
      });
    });
  });

  test('of a whole page of products take one command, and are counted only when asked', async () => {
    const commandsFor = async (fields) =>
      (await shop.workOf(() => guest.query(`{ products { nodes { reviews { ${fields} } } } }`))).commands;
    expect(await commandsFor('nodes { rating product { name } }')).toEqual({
      'catalog aggregate reviews': 1,
    });
    expect(await commandsFor('__typename')).toEqual({});
  });
});

describe.each(['DRAFT', 'ARCHIVED'])('a product that is %s', (status) => {
  let product, category, written, author;

  beforeAll(async () => {
    author = await shop.customer();
    category = await createCategory(staff, status);
    product = await createProduct(staff, {
      name: `Secret ${status}`,
      vendor: 'Secretive',
      categoryIds: [category.id],
    });
    written = await review(author, product, 5);
    await staff.mutate(UPDATE_PRODUCT, { id: product.id, input: { status } });
  });

  const byEveryRoute = async (client) => {
    const ids = { id: product.id, variantId: product.variantId, reviewId: written.id };
    const { byId, bySlug, variant, nodes, user } = await client.query(
      `query ($id: ID!, $slug: String, $variantId: ID!, $reviewId: ID!, $authorId: ID!) {
        byId: product(id: $id) { id } bySlug: product(slug: $slug) { id } variant(id: $variantId) { id }
        nodes(ids: [$id, $variantId, $reviewId]) { id } user(id: $authorId) { reviews { totalCount nodes { id } } }
      }`,
      { ...ids, slug: product.slug, authorId: author.id },
    );
    const { _entities } = await client
      .at(shop.services.catalog[0].url)
      .query('query ($all: [_Any!]!) { _entities(representations: $all) { __typename } }', {
        all: ['Product', 'ProductVariant', 'Review'].map((__typename, index) => ({
          __typename,
          id: Object.values(ids)[index],
        })),
      });
    return [
      byId,
      bySlug,
      variant,
      ...nodes,
      ..._entities,
      user.reviews.nodes[0],
      user.reviews.totalCount,
    ].map(Boolean);
  };

  test('is there for staff by every route, and by none for a customer', async () => {
    expect(await byEveryRoute(staff)).toEqual(Array(11).fill(true));
    expect(await byEveryRoute(author)).toEqual(Array(11).fill(false));
  });

  test('is in no list, count or facet, unless staff ask for its status', async () => {
    const LISTS = `query ($id: ID!, $status: [ProductStatus!]) {
      category(id: $id) { products(filter: { status: $status }) { totalCount facets { name } } }
      products(filter: { search: "secret", status: $status }) { totalCount facets { name } }
    }`;
    const nothing = { totalCount: 0, facets: [] };
    expect(await guest.query(LISTS, { id: category.id })).toEqual({
      category: { products: nothing },
      products: nothing,
    });
    expect(await author.request(LISTS, { id: category.id, status })).toMatchObject({
      code: 'FORBIDDEN',
      data: { category: null, products: null },
    });
    expect(await staff.query(LISTS, { id: category.id, status })).toMatchObject({
      category: { products: { totalCount: 1 } },
      products: { totalCount: 1 },
    });
  });

  test('cannot be reviewed, voted on or watched', async () => {
    expect((await attempt(bob, ADD_REVIEW, { productId: product.id, rating: 1 })).errors).toMatchObject([
      { code: 'NOT_FOUND' },
    ]);
    expect((await attempt(bob, VOTE, written)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
    const watching = await subscribe(bob, 'subscription ($id: ID!) { stockChanged(productId: $id) { id } }', {
      id: product.id,
    });
    expect(await watching.endCode()).toBe('BAD_USER_INPUT');
    watching.close();
  });
});

test('none of these requests scanned a collection', async () => expect(await scans()).toEqual([]));
