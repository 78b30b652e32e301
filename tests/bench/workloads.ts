// What both systems are asked, and how each answer is checked against the generated catalog.
import assert from 'node:assert/strict';
import { SEARCH_WORDS, type GeneratedProduct } from './catalog-csv.ts';
import { inBatches, pick, type Operation } from './load.ts';

export const PAGE_SIZE = 20;
const CUSTOMERS = 16;
const ORDERS_EACH = 10;

export const CLIENTS = { listing: 16, detail: 16, search: 16, history: 16, checkout: 8 };
export type WorkloadName = keyof typeof CLIENTS;

export interface ProductCard {
  slug: string;
  name: string;
  categories: string[];
  variants: { sku: string; cents: number; isInStock: boolean }[];
}

/** One system's API, with its answers put into a common form. */
export interface Storefront {
  listing(page: number): Promise<ProductCard[]>;
  detail(slug: string): Promise<ProductCard & { description: string }>;
  search(word: string): Promise<{ total: number; slugs: string[]; facetValues: number }>;
  /** The slugs of each order's products. */
  history(token: string): Promise<string[][]>;
  /** Buys one of each SKU, as a guest or as the token's customer. */
  checkout(skus: string[], token?: string): Promise<{ isPaid: boolean; subtotalCents: number }>;
  newCustomer(email: string): Promise<string>;
}

const centsOf = (price: string) => Math.round(Number(price) * 100);

export async function createWorkloads(
  storefront: Storefront,
  products: GeneratedProduct[],
): Promise<Record<WorkloadName, Operation>> {
  const bySlug = new Map(products.map((product) => [product.handle, product]));
  const pages = Array.from({ length: 1000 / PAGE_SIZE }, (_, page) => page);

  function checkCard({ slug, name, categories, variants }: ProductCard): void {
    const expected = bySlug.get(slug);
    assert(name === expected?.name && categories.join() === expected.category[1], `${slug} is wrong`);
    assert(variants.length === expected.variants.length, `${slug} lacks variants`);
    for (const { sku, price } of expected.variants) {
      assert(
        variants.some(
          (variant) => variant.sku === sku && variant.cents === centsOf(price) && variant.isInStock,
        ),
        `${sku} is wrong`,
      );
    }
  }

  async function buyTwo(turn: number, token?: string): Promise<string[]> {
    const bought = [pick(products, 2 * turn), pick(products, 2 * turn + 1)];
    const variants = bought.map((product) => pick(product.variants, turn));
    const subtotalCents = variants.reduce((total, { price }) => total + centsOf(price), 0);
    assert.deepEqual(
      await storefront.checkout(
        variants.map(({ sku }) => sku),
        token,
      ),
      { isPaid: true, subtotalCents },
    );
    return bought.map(({ handle }) => handle);
  }

  const customers = await inBatches(CUSTOMERS, 4, async (index) => {
    const token = await storefront.newCustomer(`customer-${products.length}-${index}@example.com`);
    const bought = await inBatches(ORDERS_EACH, 1, (order) => buyTwo(index * ORDERS_EACH + order, token));
    return { token, slugs: bought.flat().sort().join() };
  });

  return {
    async listing(turn) {
      const cards = await storefront.listing(pick(pages, turn));
      assert.equal(cards.length, PAGE_SIZE);
      cards.forEach(checkCard);
    },
    async detail(turn) {
      const { handle, descriptionHtml } = pick(products, turn);
      const card = await storefront.detail(handle);
      assert(card.slug === handle && card.description === descriptionHtml, `${handle} is wrong`);
      checkCard(card);
    },
    async search(turn) {
      const word = pick(SEARCH_WORDS, turn);
      const { total, slugs, facetValues } = await storefront.search(word);
      assert(
        total > 0 && facetValues > 0 && slugs.length === Math.min(total, PAGE_SIZE),
        `too little found for ${word}`,
      );
      const best = bySlug.get(slugs[0] ?? '');
      assert(
        `${best?.handle} ${best?.descriptionHtml}`.includes(word.slice(0, 4)),
        `the best match for ${word} lacks it`,
      );
    },
    async history(turn) {
      const { token, slugs } = pick(customers, turn);
      assert.equal((await storefront.history(token)).flat().sort().join(), slugs);
    },
    checkout: async (turn) => void (await buyTwo(turn)),
  };
}
