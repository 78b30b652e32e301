import type { Database } from '@souk/kit';
import type { CatalogService } from '../settings.ts';
import { toFormat2 } from './migrations.ts';
import { productResolvers } from './resolvers.ts';
import { createProductStore, productIndexes } from './store.ts';

export type ProductsFeature = ReturnType<typeof productsFeature>;

/** What a product and its variants are. `browsing` finds them, and `editing` writes them. */
export const productsFeature = (needs: { service: CatalogService; database: Database }) => ({
  store: createProductStore(needs.database),
  indexes: productIndexes,
  migrations: [toFormat2],
  resolvers: productResolvers(needs.service.settings.SOUK_CURRENCY),
});
