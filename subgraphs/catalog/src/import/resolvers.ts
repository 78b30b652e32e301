import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const importResolvers: Resolvers = {
  Mutation: {
    importProducts: (_, { products, dryRun }, { importProducts }) =>
      payload(async () => ({ products: await importProducts(products, dryRun === true) })),
  },
};
