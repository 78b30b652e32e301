import type { PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { FindProducts } from './listings.ts';

export const listingResolvers = (finder: PerRequest<FindProducts>): Resolvers => ({
  Query: {
    products: (_, args, request) => finder(request)(args),
  },
  Category: {
    products: (category, args, request) => finder(request)(args, category._id),
  },
});
