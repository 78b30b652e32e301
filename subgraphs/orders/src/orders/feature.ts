import {
  connection,
  loaderById,
  perRequest,
  type ChangeFeed,
  type Database,
  type Outbox,
  type PageArguments,
  type Service,
} from '@souk/kit';
import type { OrderFilter } from '../generated/resolvers.ts';
import type { Stock } from '../stock/stock.ts';
import { createOrderEvents } from './events.ts';
import { addTermsAndBuyers, describeItemsAndRefunds } from './migrations.ts';
import { createOrderBook } from './order-book.ts';
import { orderResolvers } from './resolvers.ts';
import { createOrderStore, orderIndexes, type Owner } from './store.ts';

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
  const list = (filter: OrderFilter, owner: Owner, page: PageArguments) =>
    connection(store.list(filter, owner), page, needs.service.settings);
  return {
    ...createOrderBook(store, needs),
    orderById,
    list,
    indexes: orderIndexes,
    migrations: [
      { to: 2, run: describeItemsAndRefunds },
      { to: 4, run: addTermsAndBuyers },
    ],
    resolvers: orderResolvers({ orderById, list, events: createOrderEvents(needs.changes) }),
  };
}
