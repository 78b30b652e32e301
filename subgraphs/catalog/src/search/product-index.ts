import type { MemoryList } from '@souk/kit';
import { LRUCache } from 'lru-cache';
import type { CategoryTree } from '../categories/tree.ts';
import { plainText } from '../products/html.ts';
import type { ProductStatus, StoredProduct } from '../products/store.ts';
import { lowestPrices } from '../products/variants.ts';
import { averageRating } from '../reviews/rating.ts';
import type { Entry } from './entries.ts';
import { createFacets, type Choice, type Facet } from './facets.ts';
import { createSortedOrders } from './sorted-orders.ts';
import { createTextIndex, type Texts } from './text-index.ts';
import { sortableName } from './words.ts';

/** A checked `ProductFilter`, without its search. */
export interface Conditions {
  statuses: ProductStatus[];
  categoryIds: string[];
  choices: Choice[];
  price?: { currency: string; min: number; max: number };
  minRating?: number;
  isAvailable?: boolean;
}

export interface Hit {
  item: Entry;
  score: number;
}

/** In references to entries and facet values, at about 8 bytes each. */
const REMEMBERED_SIZE = 2_000_000;
const STATUSES = { ACTIVE: 'ACTIVE', DRAFT: 'DRAFT', ARCHIVED: 'ARCHIVED' } as const;

export type ProductIndex = ReturnType<typeof createProductIndex>;

/** Every product, reduced to what lists and searches need. */
export function createProductIndex(tree: CategoryTree) {
  const byId = new Map<string, Entry>();
  const bySlug = new Map<string, Entry>();
  const currencies = new Set<string>();
  const text = createTextIndex<Entry>();
  const facets = createFacets(tree);
  const orders = createSortedOrders(() => byId.values());
  // Results last until a product or category changes. A sale keeps them, unless they depend on what is sold out.
  const results = new LRUCache<string, { value: unknown }>({ max: 2000, maxSize: REMEMBERED_SIZE });
  let availabilityChanges = 0;

  function remembered<Value>(
    name: string,
    conditions: Conditions,
    compute: () => Value,
    sizeOf: (value: Value) => number,
  ): Value {
    const key = JSON.stringify([
      name,
      conditions,
      conditions.isAvailable === undefined || availabilityChanges,
    ]);
    const known = results.get(key);
    if (known) return known.value as Value;
    const value = compute();
    results.set(key, { value }, { size: key.length + sizeOf(value) });
    return value;
  }

  function forgetLists(): void {
    if (results.size > 0) results.clear();
  }

  function replace(old: Entry | undefined, next: Entry | undefined): void {
    if (old) {
      byId.delete(old.id);
      if (bySlug.get(old.slug) === old) bySlug.delete(old.slug);
      text.remove(old);
      facets.release(old.facetValues);
    }
    if (next) {
      byId.set(next.id, next);
      bySlug.set(next.slug, next);
    }
    orders.replace(old, next);
    forgetLists();
  }

  /** Tests everything but the chosen facet values. */
  function narrowing({ statuses, categoryIds, price, minRating, isAvailable }: Conditions) {
    const categoryTests = categoryIds.map(facets.isInCategory);
    return (entry: Entry): boolean => {
      if (!statuses.includes(entry.status)) return false;
      if (isAvailable !== undefined && entry.isAvailable !== isAvailable) return false;
      if (minRating !== undefined && (entry.rating ?? 0) < minRating) return false;
      if (price) {
        const lowest = entry.lowestPrices[price.currency];
        if (lowest === undefined || lowest < price.min || lowest > price.max) return false;
      }
      for (const passes of categoryTests) if (!passes(entry)) return false;
      return true;
    };
  }

  function choosing({ choices }: Conditions) {
    const tests = choices.map(facets.satisfies);
    return (entry: Entry) => tests.length === 0 || tests.every((passes) => passes(entry));
  }

  return {
    byId: (id: string) => byId.get(id),
    bySlug: (slug: string) => bySlug.get(slug),
    forgetLists,
    /** Currencies that nothing was ever priced in share one order, so asking for each in turn sorts only once. */
    sortCurrency: (currency: string) => (currencies.has(currency) ? currency : 'none'),

    put(product: StoredProduct, isAvailable: boolean): void {
      const entry: Entry = {
        id: product._id,
        revision: product.revision,
        slug: product.slug,
        status: STATUSES[product.status], // One string for all entries.
        sortableName: sortableName(product.name),
        nameLength: product.name.length,
        createdAt: product.createdAt.getTime(),
        lowestPrices: lowestPrices(product.variants),
        rating: averageRating(product),
        facetValues: facets.acquire(product),
        isAvailable,
        slot: 0,
      };
      for (const currency of Object.keys(entry.lowestPrices)) currencies.add(currency);
      replace(byId.get(entry.id), entry);
      text.add(entry, textsOf(product));
    },

    remove(id: string): void {
      if (byId.has(id)) replace(byId.get(id), undefined);
    },

    setAvailable(id: string, isAvailable: boolean): void {
      const entry = byId.get(id);
      if (!entry || entry.isAvailable === isAvailable) return;
      entry.isAvailable = isAvailable;
      availabilityChanges++;
    },

    list(conditions: Conditions, order: MemoryList<Entry>): Entry[] {
      const compute = () => {
        const [narrows, chooses] = [narrowing(conditions), choosing(conditions)];
        return orders.rowsIn(order).filter((entry) => narrows(entry) && chooses(entry));
      };
      return remembered(order.name, conditions, compute, (entries) => entries.length);
    },

    listFacets(conditions: Conditions): Facet[] {
      const compute = () => facets.count(byId.values().filter(narrowing(conditions)), conditions.choices);
      return remembered(
        'facets',
        conditions,
        compute,
        (found) => 10 * found.flatMap(({ values }) => values).length,
      );
    },

    search(words: string, conditions: Conditions): { hits: Hit[]; facets(): Facet[] } {
      const [narrows, chooses] = [narrowing(conditions), choosing(conditions)];
      const found = text
        .search(words, ({ status }) => conditions.statuses.includes(status))
        .filter(({ item }) => narrows(item));
      return {
        hits: found.filter(({ item }) => chooses(item)),
        facets: () =>
          facets.count(
            found.map(({ item }) => item),
            conditions.choices,
          ),
      };
    },
  };
}

const textsOf = ({ name, variants, tags, vendor, descriptionHtml }: StoredProduct): Texts => [
  name,
  variants.map(({ sku }) => sku).join(' '),
  tags.join(' '),
  vendor ?? '',
  plainText(descriptionHtml ?? ''),
];
