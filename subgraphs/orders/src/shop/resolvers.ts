import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Shop } from './shop.ts';

export const shopResolvers = (shop: Shop): Resolvers => ({
  Query: {
    shop: () => shop.details(),
  },
  Mutation: {
    updateShop: (_, { input }) => payload(async () => ({ shop: await shop.update(input) })),
  },
});
