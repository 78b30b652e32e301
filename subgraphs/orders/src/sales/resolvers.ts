import type { Resolvers } from '../generated/resolvers.ts';
import type { ReviewReference } from './sales.ts';

export const salesResolvers: Resolvers = {
  Product: {
    unitsSold: async ({ id }, _args, { salesByProduct }) => (await salesByProduct.load(id))?.units ?? 0,
  },
  Review: {
    isVerifiedPurchase: ({ author, product }: ReviewReference, _args, { hasBought }) =>
      typeof author?.id === 'string' &&
      typeof product?.id === 'string' &&
      hasBought.load({ customerId: author.id, productId: product.id }),
  },
};
