import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { scratchFolder } from '../harness/processes.ts';
import { ADDRESS } from '../harness/samples.ts';
import { PASSWORD, startShop, type Shop } from '../harness/shop.ts';
import { CARDS } from '../harness/stripe-ledger.ts';
import { startStripeServer } from '../harness/stripe-server.ts';
import { toShopifyCsv, type GeneratedProduct } from './catalog-csv.ts';
import { connect } from './load.ts';
import { PAGE_SIZE, type ProductCard, type Storefront } from './workloads.ts';

const CARD = 'id slug name categories { name } variants { id sku price { amount } availableQuantity }';

export const LISTING = `query Listing($after: String) {
  products(first: ${PAGE_SIZE}, sort: NAME_ASC, after: $after) { totalCount nodes { ${CARD} } }
}`;
const DETAIL = `query Detail($slug: String) { product(slug: $slug) { descriptionHtml ${CARD} } }`;
const SEARCH = `query Search($word: String) {
  products(first: ${PAGE_SIZE}, filter: { search: $word }) {
    totalCount nodes { slug name price { amount } } facets { name values { value count } }
  }
}`;
const HISTORY = `query History {
  me { email orders(first: 10) { nodes { number status totals { total { amount } } items { quantity product { slug name } } } } }
}`;
const ADD = `mutation Add($cartId: ID, $variantId: ID!) {
  addToCart(input: { cartId: $cartId, variantId: $variantId }) { cart { id itemCount totals { total { amount } } } errors { message } }
}`;
const CHECKOUT = `mutation Checkout($input: CheckoutInput!) {
  checkout(input: $input) { order { number paymentStatus totals { subtotal { amount } total { amount } } } errors { message } }
}`;

const centsOf = ({ amount }: { amount: string }) => Math.round(Number(amount) * 100);

const toCard = ({ slug, name, categories, variants }: any): ProductCard => ({
  slug,
  name,
  categories: categories.map((category: any) => category.name),
  variants: variants.map(({ sku, price, availableQuantity }: any) => ({
    sku,
    cents: centsOf(price),
    isInStock: availableQuantity > 0,
  })),
});

export type Souk = Awaited<ReturnType<typeof startSouk>>;

/** One replica of each service in production mode, with Stripe's SDK paying at a local stand-in. */
export async function startSouk({ countsWork = false } = {}) {
  const stripe = await startStripeServer();
  const shop = await startShop({
    env: {
      ...stripe.env,
      NODE_ENV: 'production',
      SOUK_ACCESS_TOKEN_SECONDS: '7200',
      ...(!countsWork && { SOUK_METRICS_PORT: undefined, SOUK_SUBGRAPH_TIMEOUT_MS: undefined }),
    },
  });
  await shop.admin.mutate(`mutation {
    createShippingMethod(input: { name: "Standard", prices: [{ amount: 5, currency: "USD" }] }) { errors { message } }
    setTaxRate(input: { country: "US", percent: 10 }) { errors { message } }
  }`);
  const endpoint = connect(shop.url);
  const cursors: (string | null)[] = [];
  const variantIds = new Map<string, string>();

  const storefront: Storefront = {
    listing: async (page) =>
      (await endpoint.query(LISTING, { after: cursors[page] })).products.nodes.map(toCard),
    async detail(slug) {
      const { product } = await endpoint.query(DETAIL, { slug });
      return { ...toCard(product), description: product.descriptionHtml };
    },
    async search(word) {
      const { totalCount, nodes, facets } = (await endpoint.query(SEARCH, { word })).products;
      return {
        total: totalCount,
        slugs: nodes.map(({ slug }: any) => slug),
        facetValues: facets.flatMap(({ values }: any) => values).length,
      };
    },
    history: async (token) =>
      (await endpoint.query(HISTORY, {}, token)).me.orders.nodes.map(({ items }: any) =>
        items.map(({ product }: any) => product.slug),
      ),
    async checkout(skus, token) {
      let cartId: string | undefined;
      for (const sku of skus)
        cartId = (await endpoint.query(ADD, { cartId, variantId: variantIds.get(sku) }, token)).addToCart.cart
          .id;
      const email = token ? undefined : `${crypto.randomUUID()}@example.com`;
      const input = {
        cartId,
        email,
        shippingAddress: ADDRESS,
        payment: { provider: 'stripe', token: CARDS.good },
      };
      const { order, errors } = (await endpoint.query(CHECKOUT, { input }, token)).checkout;
      assert.deepEqual(errors, []);
      return { isPaid: order.paymentStatus === 'COMPLETED', subtotalCents: centsOf(order.totals.subtotal) };
    },
    async newCustomer(email) {
      const input = { email, name: 'Test Buyer', password: PASSWORD };
      return (
        await endpoint.query(
          'mutation ($input: RegisterInput!) { register(input: $input) { accessToken } }',
          { input },
        )
      ).register.accessToken;
    },
  };

  return {
    shop,
    endpoint,
    storefront,
    /** The cursor before each page of the listing, to the end of the catalog. */
    cursors,
    pids: () => Object.values(shop.services).map(([replica]) => replica.pid()),

    /** Imports with the `souk` command, and gives the seconds that it took. */
    async load(products: GeneratedProduct[]): Promise<number> {
      const seconds = await importProducts(shop, products);
      cursors.splice(0, cursors.length, null);
      for (let after = null, hasMore = true; hasMore;) {
        const query =
          'query ($after: String) { products(first: 100, sort: NAME_ASC, after: $after) { edges { cursor node { variants { id sku } } } pageInfo { hasNextPage } } }';
        const { edges, pageInfo }: any = (await endpoint.query(query, { after })).products;
        for (const [index, { cursor, node }] of edges.entries()) {
          for (const { id, sku } of node.variants) variantIds.set(sku, id);
          if ((index + 1) % PAGE_SIZE === 0) cursors.push(cursor);
        }
        [after, hasMore] = [edges.at(-1).cursor, pageInfo.hasNextPage];
      }
      cursors.pop();
      return seconds;
    },

    async stop(): Promise<void> {
      await endpoint.close();
      await shop.stop();
      stripe.close();
    },
  };
}

async function importProducts(shop: Shop, products: GeneratedProduct[]): Promise<number> {
  const file = join(await scratchFolder(), 'catalog.csv');
  await writeFile(file, toShopifyCsv(products));
  const started = performance.now();
  const { code, stderr } = await shop.cli(['import', file]);
  assert.equal(code, 0, stderr);
  return (performance.now() - started) / 1000;
}
