import { connection, parseInput, type Connection, type PageArguments, type PageLimits } from '@souk/kit';
import { unsortedPages } from '@souk/kit/internal';
import { z } from 'zod';
import type { ProductReader } from '../browsing/reader.ts';
import { omittable, unique, unitsInput } from '../inputs.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { ProductStatus } from '../products/store.ts';
import type { VariantEntry } from '../search/entries.ts';
import type { Conditions } from '../search/filter.ts';
import { byRelevance, orderOf } from '../search/sorts.ts';
import type { ShownVariant } from '../stock/shown-variant.ts';
import { variantPages } from './variant-pages.ts';

type Arguments = PageArguments & { filter?: { status?: ProductStatus[] | null } | null };

/** A whole code ranks first, so only the best few hits can have it. */
const HITS_CHECKED_FOR_CODE = 20;

const filterInput = z.object({
  search: omittable(z.string().trim().max(200, 'must be at most 200 characters.')),
  maxAvailable: omittable(unitsInput(0)),
});

export type ListStock = ReturnType<typeof createStockList>;

/** Tracked variants, from memory. The order is by name and not by count, so a row stays put while it is corrected. */
export function createStockList(mirror: Mirror, limits: PageLimits) {
  /** The products that match, and of their variants those whose SKU or barcode is the whole search, if any is. */
  async function find(search: string, conditions: Conditions) {
    const { index, language } = mirror.view();
    const { hits } = index.search(search, conditions);
    const best = unsortedPages(byRelevance(language), () => hits).read({
      fromEnd: false,
      limit: HITS_CHECKED_FOR_CODE,
    });
    const coded = (await mirror.productsByIds(best.map(({ item }) => item.id)))
      .flatMap(({ variants }) => variants)
      .filter(({ sku, barcode }) =>
        [sku, barcode].some((code) => code?.toLowerCase() === search.toLowerCase()),
      );
    return {
      products: new Set(hits.map(({ item }) => item)),
      variantIds: coded.length > 0 ? new Set(coded.map(({ id }) => id)) : undefined,
    };
  }

  return async ({ filter, ...page }: Arguments, reader: ProductReader): Promise<Connection<ShownVariant>> => {
    const { search, maxAvailable = Infinity } = parseInput(filterInput, filter ?? {}, ['filter']);
    const statuses: ProductStatus[] = filter?.status?.length ? unique(filter.status) : ['ACTIVE', 'DRAFT'];
    const conditions = { statuses, categoryIds: [], choices: [] };
    const found = search ? await find(search, conditions) : undefined;

    const isWanted = ({ id, availableQuantity }: VariantEntry) =>
      availableQuantity !== null && availableQuantity <= maxAvailable && found?.variantIds?.has(id) !== false;

    const { index, language } = mirror.view();
    const order = orderOf('NAME_ASC', '', language);
    const list = connection(
      variantPages({
        order,
        sorted: () => index.list(conditions, order),
        unsorted: () => found?.products ?? index.all().filter(({ status }) => statuses.includes(status)),
        variantsOf: (product) => (found?.products.has(product) === false ? [] : product.variants),
        isWanted,
      }),
      page,
      limits,
    );
    async function edges() {
      const loaded = await Promise.all(
        (await list.edges()).map(async ({ cursor, node }) => ({
          cursor,
          node: await reader.variant(node.id),
        })),
      );
      return loaded.flatMap(({ cursor, node }) => (node ? [{ cursor, node }] : []));
    }
    return { ...list, edges, nodes: async () => (await edges()).map(({ node }) => node) };
  };
}
