import type { Loader, PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Purchase, UnitsSold } from './store.ts';
import type { ReviewReference } from './units-sold.ts';

export const unitsSoldResolvers = (
  unitsByProduct: PerRequest<Loader<UnitsSold | null>>,
  hasBought: PerRequest<Loader<boolean, Purchase>>,
): Resolvers => ({
  Product: {
    unitsSold: async ({ id }, _args, request) => (await unitsByProduct(request).load(id))?.units ?? 0,
  },
  Review: {
    isVerifiedPurchase: ({ author, product }: ReviewReference, _args, request) =>
      typeof author?.id === 'string' &&
      typeof product?.id === 'string' &&
      hasBought(request).load({ customerId: author.id, productId: product.id }),
  },
});
