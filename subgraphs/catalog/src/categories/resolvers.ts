import { deletePayload, payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Categories } from './categories.ts';

export const categoryResolvers = (categories: Categories): Resolvers => ({
  Mutation: {
    createCategory: (_, { input }) => payload(async () => ({ category: await categories.create(input) })),
    updateCategory: (_, { id, input }) =>
      payload(async () => ({ category: await categories.update(id, input) })),
    deleteCategory: (_, { id }) => deletePayload(id, () => categories.remove(id)),
  },
  Category: { id: (category) => category._id },
});
