import { loaderById, perRequest, type Database, type Service } from '@souk/kit';
import { createCounters } from '@souk/kit/internal';
import { createCodes } from './codes.ts';
import { createDiscounts } from './discounts.ts';
import { rekeyCodes } from './migrations.ts';
import { discountResolvers } from './resolvers.ts';
import { createDiscountStore, discountIndexes } from './store.ts';

export function discountsFeature({ service, database }: { service: Service; database: Database }) {
  const store = createDiscountStore(database);
  const usesByDiscount = perRequest(() => loaderById(store.countUses));
  return {
    ...createCodes(service, store, createCounters(database)),
    indexes: discountIndexes,
    migrations: [{ to: 2, run: rekeyCodes }],
    resolvers: discountResolvers(createDiscounts(store, { service, database }), usesByDiscount),
  };
}
