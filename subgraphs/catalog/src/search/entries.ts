import type { MemoryList } from '@souk/kit';
import type { Prices, ProductStatus } from '../products/store.ts';
import type { FacetValue } from './facets.ts';

/** What finding, filtering and sorting need of a product. Only `slot` and `isAvailable` ever change. */
export interface Entry {
  id: string;
  revision: number;
  slug: string;
  status: ProductStatus;
  sortableName: string;
  nameLength: number;
  createdAt: number;
  lowestPrices: Prices;
  rating: number | null;
  facetValues: FacetValue[];
  isAvailable: boolean;
  /** Its place in the text index. */
  slot: number;
}

export type Sort = 'NEWEST' | 'NAME_ASC' | 'NAME_DESC' | 'PRICE_ASC' | 'PRICE_DESC' | 'TOP_RATED';

export function orderOf(sort: Sort, currency: string): MemoryList<Entry> {
  const by = (
    valueOf: (entry: Entry) => string | number | null,
    direction: 1 | -1,
    suffix = '',
  ): MemoryList<Entry> => ({
    name: `products:${sort}${suffix}`,
    keyOf: (entry) => [valueOf(entry), entry.id],
    directions: [direction, direction],
  });
  switch (sort) {
    case 'NEWEST':
      return by((entry) => entry.createdAt, -1);
    case 'TOP_RATED':
      return by((entry) => entry.rating, -1);
    case 'NAME_ASC':
    case 'NAME_DESC':
      return by((entry) => entry.sortableName, sort === 'NAME_ASC' ? 1 : -1);
    case 'PRICE_ASC':
    case 'PRICE_DESC':
      return by(
        (entry) => entry.lowestPrices[currency] ?? null,
        sort === 'PRICE_ASC' ? 1 : -1,
        `:${currency}`,
      );
  }
}
