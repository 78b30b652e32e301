import { connection, isStaff, viewerOf } from '@souk/kit';
import { refundedOf } from '../fulfilment/refunds.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { totalsIn } from '../pricing/price.ts';
import { ifVisible } from './access.ts';
import type { StoredOrder } from './order.ts';

export const orderResolvers: Resolvers = {
  Query: {
    order: async (_, { id, accessToken }, { viewer, orderById }) =>
      ifVisible(await orderById.load(id), viewer, accessToken),
    orders(_, { filter, ...page }, context) {
      const customerId = isStaff(context.viewer) ? undefined : viewerOf(context).id;
      return connection(context.listOrders(filter ?? {}, customerId), page, context.pageLimits);
    },
  },
  Subscription: {
    orderStatusChanged: {
      subscribe: (_, { orderId }, { orderEvents }) => orderEvents.statusChanged(orderId),
      resolve: (order: StoredOrder) => order,
    },
    orderPlaced: {
      subscribe: (_, _args, { orderEvents }) => orderEvents.placed(),
      resolve: (order: StoredOrder) => order,
    },
  },
  User: {
    orders: ({ id }, { filter, ...page }, { listOrders, pageLimits }) =>
      connection(listOrders(filter ?? {}, id), page, pageLimits),
  },
  Order: {
    __resolveReference: ({ id }, { orderById }) => orderById.load(id),
    id: (order) => order._id,
    customer: ({ customerId }) => (customerId ? { id: customerId } : null),
    paymentProvider: ({ payment }) => payment.provider,
    items: ({ items, currency }) => items.map((item) => ({ ...item, currency })),
    totals: ({ totals, currency }) => totalsIn(currency, totals),
    refunded: (order) => ({ minor: refundedOf(order), currency: order.currency }),
    refunds: ({ refunds, currency }) =>
      refunds.map((refund) => ({ ...refund, amount: { minor: refund.amount, currency } })),
  },
  OrderItem: {
    product: ({ productId }) => ({ id: productId }),
    variant: ({ variantId }) => ({ id: variantId }),
    unitPrice: ({ unitPrice, currency }) => ({ minor: unitPrice, currency }),
    discount: ({ discount, currency }) => ({ minor: discount, currency }),
    tax: ({ tax, currency }) => ({ minor: tax, currency }),
    total: ({ total, currency }) => ({ minor: total, currency }),
  },
  OrderEvent: {
    message: ({ message, reason }) => (reason ? `${message} Reason: ${reason}` : message),
  },
};
