import type { Connection } from '@souk/kit';
import type { StoredProduct } from '../products/store.ts';
import type { Facet } from '../search/facets.ts';

/** What the resolvers of `ProductConnection` are given. */
export interface ProductList extends Connection<StoredProduct> {
  facets(): Facet[];
}
