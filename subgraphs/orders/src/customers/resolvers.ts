import type { Connection, Loader, PageArguments, PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { OrdersFeature } from '../orders/feature.ts';
import { buyerOf, type StoredCustomer } from './customer.ts';

interface Needs {
  customerById: PerRequest<Loader<StoredCustomer | null>>;
  list: (search: string | null | undefined, page: PageArguments) => Connection<StoredCustomer>;
  orders: OrdersFeature;
}

export const customerResolvers = ({ customerById, list, orders }: Needs): Resolvers => ({
  Query: {
    customer: (_, { id }, request) => customerById(request).load(id),
    customers: (_, { search, ...page }) => list(search, page),
  },
  Order: {
    buyer(order, _args, request) {
      const buyer = buyerOf(order);
      return buyer && customerById(request).load(buyer._id);
    },
  },
  User: {
    asCustomer: ({ id }, _args, request) => customerById(request).load(id),
  },
  Customer: {
    id: (customer) => customer._id,
    account: ({ userId }) => (userId ? { id: userId } : null),
    lastOrder: ({ lastOrderId }, _args, request) => orders.orderById(request).load(lastOrderId),
    orders: ({ userId, email }, page) =>
      orders.list({}, userId ? { customerId: userId } : { guestEmail: email }, page),
  },
});
