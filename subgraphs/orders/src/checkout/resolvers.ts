import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Checkout } from './checkout.ts';
import type { RequestReader } from './request.ts';

export const checkoutResolvers = (checkOut: Checkout, read: RequestReader): Resolvers => ({
  Mutation: {
    checkout: (_, { input }, caller) => payload(() => checkOut(() => read.ofCart(input, caller))),
    placeOrder: (_, { input }, caller) => payload(() => checkOut(() => read.ofItems(input, caller))),
  },
});
