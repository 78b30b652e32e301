import { formatPercent } from '@souk/commerce';
import { deletePayload, payload, type Loader, type PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Discounts } from './discounts.ts';

export const discountResolvers = (
  discounts: Discounts,
  usesByDiscount: PerRequest<Loader<{ count: number } | null>>,
): Resolvers => ({
  Query: {
    discounts: (_, page) => discounts.list(page),
  },
  Mutation: {
    createDiscount: (_, { input }) => payload(async () => ({ discount: await discounts.create(input) })),
    updateDiscount: (_, { id, input }) =>
      payload(async () => ({ discount: await discounts.update(id, input) })),
    deleteDiscount: (_, { id }) => deletePayload(id, () => discounts.remove(id)),
  },
  Discount: {
    id: (discount) => discount._id,
    percentOff: ({ percentOff }) => (percentOff === null ? null : formatPercent(percentOff)),
    timesUsed: async ({ _id }, _args, request) => (await usesByDiscount(request).load(_id))?.count ?? 0,
  },
});
