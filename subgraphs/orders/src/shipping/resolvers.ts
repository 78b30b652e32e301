import { deletePayload, payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const shippingResolvers: Resolvers = {
  Query: {
    shippingMethods: (_, _args, { shippingMethods }) => shippingMethods.all(),
  },
  Mutation: {
    createShippingMethod: (_, { input }, { shippingMethods }) =>
      payload(async () => ({ shippingMethod: await shippingMethods.create(input) })),
    deleteShippingMethod: (_, { id }, { shippingMethods }) =>
      deletePayload(id, () => shippingMethods.remove(id)),
  },
  ShippingMethod: {
    id: (method) => method._id,
  },
};
