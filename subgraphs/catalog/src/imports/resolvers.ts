import { payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { ImportProducts } from './importer.ts';
import type { ImportStock } from './stock-importer.ts';

export const importResolvers = (importProducts: ImportProducts, importStock: ImportStock): Resolvers => ({
  Mutation: {
    importProducts: (_, { products, dryRun, keepVariants, keepImages }) =>
      payload(async () => ({
        products: await importProducts(products, {
          dryRun: dryRun === true,
          keepVariants: keepVariants === true,
          keepImages: keepImages === true,
        }),
      })),
    importStock: (_, { products, dryRun }) =>
      payload(async () => ({ products: await importStock(products, dryRun === true) })),
  },
});
