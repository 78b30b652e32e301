import { repeat, type Database, type Feature } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrdersService } from '../settings.ts';
import type { Shop } from '../shop/shop.ts';
import { countEarlierSales } from './migrations.ts';
import { createReports } from './reports.ts';
import { reportResolvers } from './resolvers.ts';
import { salesMessages } from './sales.ts';
import { createReportStore, reportIndexes } from './store.ts';

/** Sales figures. Their messages ride in the write that places an order, so checkout waits for no counter. */
export function reportsFeature(needs: {
  service: OrdersService;
  database: Database;
  shop: Shop;
  orders: OrderBook;
}): Feature {
  const { service, shop, orders } = needs;
  const store = createReportStore(needs.database);
  orders.sendOnChange(salesMessages);
  return {
    indexes: reportIndexes,
    migrations: [{ to: 4, run: countEarlierSales }],
    resolvers: reportResolvers(createReports(store, shop, service.settings.SOUK_CURRENCY)),
    start: () => repeat(service, { name: 'counting of sales', intervalMs: 5000 }, store.count),
  };
}
