import assert from 'node:assert/strict';
import { add, checkout, stockOf } from '../e2e/orders/fixtures.ts';
import type { Client } from '../harness/client.ts';
import { eventually } from '../harness/eventually.ts';
import { adjustStock, createSampleProduct, placeSampleOrder } from '../harness/samples.ts';
import { subscribe, type Subscription } from '../harness/subscriptions.ts';
import type { Tap } from './tap.ts';

/** Each calls through the router. */
interface Callers {
  guest: Client;
  customer: Client & { id: string; email: string };
  admin: Client;
}

/** graphql-ws does not say when a subscription is in place, so a change is repeated until it is heard. */
async function firstResult({ results, close }: Subscription, change: () => Promise<unknown>) {
  await eventually(async () => {
    await change();
    await eventually(() => assert.notDeepEqual(results, [], 'No event came.'), 1000);
  }).finally(close);
  return results[0];
}

const ORDER_PLACED = 'subscription { orderPlaced { customer { email } items { product { name } } } }';

export const CHECKS: Record<string, (callers: Callers, taps: Record<string, Tap>) => Promise<void>> = {
  async 'a guest searches, and opens a product'({ guest, admin }) {
    const { slug } = await createSampleProduct(admin, { name: 'Copper Kettle', stock: 7 });
    await createSampleProduct(admin, { name: 'Wool Rug' });
    await eventually(async () => {
      const { products } = await guest.query('{ products(filter: { search: "kettle" }) { nodes { slug } } }');
      assert.deepEqual(products.nodes, [{ slug }]);
    });
    const { product } = await guest.query(
      'query ($slug: String) { product(slug: $slug) { name price { formatted } variants { availableQuantity } } }',
      { slug },
    );
    assert.deepEqual(product, {
      name: 'Copper Kettle',
      price: { formatted: '$10.00' },
      variants: [{ availableQuantity: 7 }],
    });
  },

  async 'a cart becomes a paid order, and stock goes down'({ customer, admin }) {
    const { variantId } = await createSampleProduct(admin, { name: 'Teapot', stock: 5 });
    await add(customer, { variantId, quantity: 2 });
    const { order, errors } = await checkout(customer, { email: undefined });
    assert.deepEqual(errors, []);
    assert.deepEqual([order.status, order.totals.total.amount], ['CONFIRMED', '20.00']);
    await eventually(async () => {
      const { onHand, reserved } = await stockOf(admin, variantId);
      assert.equal(onHand - reserved, 3);
    });
    const { me } = await customer.query(
      '{ me { email orders { nodes { id items { product { name } } } } } }',
    );
    assert.deepEqual(me, {
      email: customer.email,
      orders: { nodes: [{ id: order.id, items: [{ product: { name: 'Teapot' } }] }] },
    });
  },

  async 'a field for staff is refused to others, and the rest is answered'({ guest, customer, admin }) {
    const { id } = await createSampleProduct(admin, { name: 'Sieve' });
    const ask = async (caller: Client) => {
      const { data, code } = await caller.request('query ($id: ID) { product(id: $id) { name unitsSold } }', {
        id,
      });
      return [data.product, code];
    };
    assert.deepEqual(await ask(guest), [{ name: 'Sieve', unitsSold: null }, 'UNAUTHENTICATED']);
    assert.deepEqual(await ask(customer), [{ name: 'Sieve', unitsSold: null }, 'FORBIDDEN']);
    assert.deepEqual(await ask(admin), [{ name: 'Sieve', unitsSold: 0 }, undefined]);
  },

  async 'the fields between services are hidden, though the router holds their secret'({ guest }) {
    for (const query of [
      'mutation { releaseStock(orderId: "a") }',
      '{ _entities(representations: []) { __typename } }',
    ])
      assert.equal((await guest.request(query)).code, 'GRAPHQL_VALIDATION_FAILED');
  },

  async 'a field that needs the service secret is answered'({ customer, admin }) {
    const { id, variantId } = await createSampleProduct(admin);
    await placeSampleOrder(customer, variantId);
    const { review } = await customer.mutate(
      'mutation ($id: ID!) { addReview(productId: $id, input: { rating: 5 }) { review { isVerifiedPurchase } errors { message } } }',
      { id },
    );
    assert.deepEqual(review, { isVerifiedPurchase: true });
  },

  async '`node` finds a product, a user and an order'({ customer, admin }) {
    const { id, variantId } = await createSampleProduct(admin, { name: 'Ladle' });
    const order = await placeSampleOrder(customer, variantId);
    const fields = '... on Product { name } ... on User { email } ... on Order { status }';
    const find = async (nodeId: string) =>
      (await customer.query(`query ($id: ID!) { node(id: $id) { ${fields} } }`, { id: nodeId })).node;
    assert.deepEqual(await find(id), { name: 'Ladle' });
    assert.deepEqual(await find(customer.id), { email: customer.email });
    assert.deepEqual(await find(order.id), { status: 'CONFIRMED' });
  },

  async 'a guest hears of a change in stock, over graphql-ws from the catalog'({ guest, admin }, taps) {
    const { id, variantId } = await createSampleProduct(admin);
    const query = 'subscription ($id: ID!) { stockChanged(productId: $id) { id } }';
    const stock = await subscribe(guest, query, { id }, 'ws');
    assert.deepEqual(await firstResult(stock, () => adjustStock(admin, variantId, 1)), {
      data: { stockChanged: { id: variantId } },
    });
    assert.equal(taps.catalog?.webSockets(), 1);
  },

  async 'staff hear of an order, with fields of all three subgraphs'({ customer, admin }, taps) {
    const { variantId } = await createSampleProduct(admin, { name: 'Whisk' });
    const orders = await subscribe(admin, ORDER_PLACED, {}, 'ws');
    assert.deepEqual(await firstResult(orders, () => placeSampleOrder(customer, variantId)), {
      data: { orderPlaced: { customer: { email: customer.email }, items: [{ product: { name: 'Whisk' } }] } },
    });
    assert.equal(taps.orders?.webSockets(), 1);
  },

  async 'a customer is refused that subscription'({ customer }) {
    const orders = await subscribe(customer, ORDER_PLACED, {}, 'ws');
    assert.equal(await orders.endCode().finally(orders.close), 'FORBIDDEN');
  },
};
