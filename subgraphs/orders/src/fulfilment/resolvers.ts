import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { StoredOrder } from '../orders/order.ts';
import type { Fulfilment } from './fulfilment.ts';

const orderPayload = (change: () => Promise<StoredOrder>) => payload(async () => ({ order: await change() }));

export const fulfilmentResolvers = (fulfilment: Fulfilment): Resolvers => ({
  Mutation: {
    markOrderPaid: (_, { id }) => orderPayload(() => fulfilment.markPaid(id)),
    startProcessingOrder: (_, { id }) => orderPayload(() => fulfilment.startProcessing(id)),
    shipOrder: (_, { id, input }) => orderPayload(() => fulfilment.ship(id, input ?? {})),
    completeOrder: (_, { id }) => orderPayload(() => fulfilment.complete(id)),
    cancelOrder: (_, args, { viewer }) => orderPayload(() => fulfilment.cancel(args, viewer)),
    refundOrder: (_, { id, input }) => orderPayload(() => fulfilment.refund(id, input)),
    markRefundPaid: (_, { id, refundId }) => orderPayload(() => fulfilment.markRefundPaid(id, refundId)),
  },
});
