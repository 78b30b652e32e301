// Runs a small shop through most of what it can store, and writes its databases to the file given:
//   node scripts/on-pinned-node.js tests/e2e/upgrades/make-dump.ts tests/e2e/upgrades/dumps/<release>.json
import { BSON } from 'mongodb';
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { eventually } from '../../harness/eventually.ts';
import { prepareMachine } from '../../harness/machine.ts';
import { ADDRESS, createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop, type Shop } from '../../harness/shop.ts';

const MONEY = '{ amount currency }';
const TOTALS = `totals { subtotal ${MONEY} discount ${MONEY} shipping ${MONEY} tax ${MONEY} total ${MONEY} }`;
const POSTAL = '{ name line1 city region country }';

/** The dump keeps this query beside its answer, so a later release is asked just what this one was. */
const EVERYTHING = `{
  products(first: 5, filter: { status: [ACTIVE, DRAFT] }, sort: NAME_ASC) { nodes {
    id slug name descriptionHtml status vendor tags attributes averageRating unitsSold createdAt images { url altText }
    categories { slug parent { slug } } reviews { nodes { rating comment helpfulCount isVerifiedPurchase author { displayName } } }
    variants { id sku name prices ${MONEY} compareAtPrices ${MONEY} inventory { onHand reserved } stockMovements { totalCount } }
  } }
  orders(first: 5) { nodes {
    id number email status paymentStatus discountCode customer { email } ${TOTALS} refunded ${MONEY} shippingAddress ${POSTAL}
    items { name sku quantity refundedQuantity total ${MONEY} } shipments { carrier trackingNumber } history { at status message }
  } }
  discounts { nodes { code percentOff timesUsed } } shippingMethods { name prices ${MONEY} } taxRates { country percent } webhooks { url topics }
  users { nodes { id email name role createdAt addresses { isDefault postal ${POSTAL} } } } apiKeys { name role }
}`;

async function fill(shop: Shop) {
  const { admin, guest } = shop;
  const DONE = 'errors { message }';
  const addCategory = async (name: string, parentId?: string) =>
    (
      await admin.mutate(
        'mutation ($input: CreateCategoryInput!) { createCategory(input: $input) { category { id } } }',
        { input: { name, parentId } },
      )
    ).category.id;
  const prices = [
    { amount: '10.00', currency: 'USD' },
    { amount: '1500', currency: 'JPY' },
  ];
  const product = await createSampleProduct(admin, {
    name: 'Crème Lantern',
    descriptionHtml: '<p>Pierced <b>brass</b>.</p>',
    vendor: 'Lamp Works',
    tags: ['gift'],
    attributes: { height: 30 },
    images: [{ url: 'https://images.example/lantern.jpg', altText: 'A lantern' }],
    categoryIds: [await addCategory('Lighting', await addCategory('Home'))],
    variants: ['S', 'L'].map((value) => ({
      sku: `LAN-${value}`,
      options: [{ name: 'Size', value }],
      prices,
      compareAtPrices: [{ amount: 12, currency: 'USD' }],
      stock: 20,
    })),
  });
  await createSampleProduct(admin, { name: 'Draft Rug', status: 'DRAFT' });
  for (const mutation of [
    'createDiscount(input: { code: "ONCE", percentOff: 10, oncePerCustomer: true, usageLimit: 5 })',
    'createShippingMethod(input: { name: "Post", prices: [{ amount: 5, currency: "USD" }] })',
    'setTaxRate(input: { country: "US", percent: 7.25 })',
    'createWebhook(input: { url: "http://127.0.0.1:9/hook", topics: ["order.delivered"] })',
  ]) {
    await admin.mutate(`mutation { ${mutation} { ${DONE} } }`);
  }

  const customer = await shop.customer({ email: 'customer@example.com' });
  await customer.mutate(`mutation ($input: PostalAddressInput!) { addAddress(input: $input) { ${DONE} } }`, {
    input: ADDRESS,
  });
  const { variantId } = product;
  const purchase = { idempotencyKey: 'first', discountCode: 'ONCE', items: [{ variantId, quantity: 3 }] };
  const shipped = await placeSampleOrder(customer, variantId, purchase);
  const itemId = (await admin.query(`{ order(id: "${shipped.id}") { items { id } } }`)).order.items[0].id;
  for (const step of [
    `startProcessingOrder(id: "${shipped.id}")`,
    `shipOrder(id: "${shipped.id}", input: { carrier: "Post", trackingNumber: "1Z" })`,
    `refundOrder(id: "${shipped.id}", input: { idempotencyKey: "one", items: [{ itemId: "${itemId}", quantity: 1 }], restock: true })`,
  ]) {
    await admin.mutate(`mutation { ${step} { ${DONE} } }`);
  }
  const unpaid = await placeSampleOrder(guest, variantId, { payment: { provider: 'manual' } });
  const { review } = await customer.mutate(
    `mutation { addReview(productId: "${product.id}", input: { rating: 4, comment: "Bright." }) { review { id } } }`,
  );
  await admin.mutate(`mutation { markReviewHelpful(id: "${review.id}") { ${DONE} } }`);
  const { cart } = await guest.mutate(
    `mutation { addToCart(input: { variantId: "${variantId}" }) { cart { id } } }`,
  );
  const { key } = await admin.mutate('mutation { createApiKey(name: "Sync", role: STAFF) { key } }');
  return {
    variantId,
    purchase,
    shipped: { ...shipped, itemId },
    unpaid,
    cartId: cart.id,
    apiKey: key,
    refreshToken: customer.refreshToken,
  };
}

async function contentsOf(shop: Shop, service: 'catalog' | 'orders' | 'users') {
  await eventually(async () => assert.equal(await shop.db(service).collection('outbox').countDocuments(), 0));
  const collections = await shop.db(service).collections();
  return Promise.all(
    collections.map(async (collection) => ({
      service,
      name: collection.collectionName,
      indexes: await collection.indexes(),
      documents: await collection.find().toArray(),
    })),
  );
}

const [file] = process.argv.slice(2);
assert(file, 'Name the file to write.');
const cleanUp = await prepareMachine();
const shop = await startShop({ env: { SOUK_WEBHOOK_ALLOW: '127.0.0.1/32' } });
try {
  const known = await fill(shop);
  const collections = [
    ...(await contentsOf(shop, 'orders')),
    ...(await contentsOf(shop, 'users')),
    ...(await contentsOf(shop, 'catalog')),
  ];
  const dump = { query: EVERYTHING, answer: await shop.admin.query(EVERYTHING), known, collections };
  await writeFile(file, `${BSON.EJSON.stringify(dump, undefined, 1)}\n`);
} finally {
  await shop.stop();
  await cleanUp();
}
