import { loaderById, perRequest, repeat, type Database, type Feature, type Service } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import { unitsSoldResolvers } from './resolvers.ts';
import { createUnitsSoldStore, unitsSoldIndexes } from './store.ts';
import { purchaseLoader, unitsSoldMessages } from './units-sold.ts';

export function unitsSoldFeature(needs: {
  service: Service;
  database: Database;
  orders: OrderBook;
}): Feature {
  const store = createUnitsSoldStore(needs.database);
  needs.orders.sendOnChange(unitsSoldMessages);
  return {
    indexes: unitsSoldIndexes,
    resolvers: unitsSoldResolvers(
      perRequest(() => loaderById(store.unitsSold)),
      perRequest(() => purchaseLoader(store)),
    ),
    // Counting is left to a worker, so that the buyers of a popular product never queue at its counter.
    start: () => repeat(needs.service, { name: 'counting of units sold', intervalMs: 5000 }, store.count),
  };
}
