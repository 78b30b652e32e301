import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const checkoutResolvers: Resolvers = {
  Mutation: {
    checkout: (_, { input }, context) => payload(() => context.checkout.ofCart(input, context)),
    placeOrder: (_, { input }, context) => payload(() => context.checkout.ofItems(input, context)),
  },
};
