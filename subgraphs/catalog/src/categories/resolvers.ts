import { deletePayload, payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { idOrSlug } from '../products/slugs.ts';

export const categoryResolvers: Resolvers = {
  Query: {
    category(_, args, { mirror }) {
      const key = idOrSlug(args);
      const { tree } = mirror.view();
      return ('id' in key ? tree.byId(key.id) : tree.bySlug(key.slug)) ?? null;
    },
    categories: (_, args, { categories }) => categories.list(args),
  },
  Mutation: {
    createCategory: (_, { input }, { categories }) =>
      payload(async () => ({ category: await categories.create(input) })),
    updateCategory: (_, { id, input }, { categories }) =>
      payload(async () => ({ category: await categories.update(id, input) })),
    deleteCategory: (_, { id }, { categories }) => deletePayload(id, () => categories.remove(id)),
  },
  Category: {
    __resolveReference: ({ id }, { mirror }) => mirror.view().tree.byId(id) ?? null,
    id: (category) => category._id,
    parent: ({ parentId }, _args, { mirror }) => mirror.view().tree.byId(parentId ?? '') ?? null,
    children: ({ _id }, _args, { mirror }) => mirror.view().tree.childrenOf(_id),
  },
  Product: {
    categories: ({ categoryIds }, _args, { mirror }) =>
      categoryIds.flatMap((id) => mirror.view().tree.byId(id) ?? []),
  },
};
