import type { Resolvers } from '../generated/resolvers.ts';

export const searchResolvers: Resolvers = {
  Query: {
    products: (_, args, { findProducts }) => findProducts(args),
  },
  Category: {
    products: (category, args, { findProducts }) => findProducts(args, category._id),
  },
};
