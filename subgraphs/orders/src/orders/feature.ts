import {
  connection,
  loaderById,
  perRequest,
  type ChangeFeed,
  type Database,
  type Outbox,
  type Service,
} from '@souk/kit';
import type { Stock } from '../stock/stock.ts';
import { createOrderEvents } from './events.ts';
import { describeItemsAndRefunds } from './migrations.ts';
import { createOrderBook } from './order-book.ts';
import { orderResolvers } from './resolvers.ts';
import { createOrderStore, orderIndexes } from './store.ts';

export type OrdersFeature = ReturnType<typeof ordersFeature>;

export function ordersFeature(needs: {
  service: Service;
  database: Database;
  outbox: Outbox;
  changes: ChangeFeed;
  stock: Stock;
}) {
  const store = createOrderStore(needs.database);
  const orderById = perRequest(() => loaderById(store.byIds));
  return {
    ...createOrderBook(store, needs),
    orderById,
    indexes: orderIndexes,
    migrations: [{ to: 2, run: describeItemsAndRefunds }],
    resolvers: orderResolvers({
      orderById,
      list: (filter, customerId, page) =>
        connection(store.list(filter, customerId), page, needs.service.settings),
      events: createOrderEvents(needs.changes),
    }),
  };
}
