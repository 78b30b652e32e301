import { deletePayload, payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { formatPercent } from '../pricing/percent.ts';

export const discountResolvers: Resolvers = {
  Query: {
    discounts: (_, page, { discounts }) => discounts.list(page),
  },
  Mutation: {
    createDiscount: (_, { input }, { discounts }) =>
      payload(async () => ({ discount: await discounts.create(input) })),
    deleteDiscount: (_, { id }, { discounts }) => deletePayload(id, () => discounts.remove(id)),
  },
  Discount: {
    id: (discount) => discount._id,
    percentOff: ({ percentOff }) => (percentOff === null ? null : formatPercent(percentOff)),
    timesUsed: async ({ _id }, _args, { usesByDiscount }) => (await usesByDiscount.load(_id))?.count ?? 0,
  },
};
