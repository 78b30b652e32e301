import type { PageLimits, PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { idOrSlug } from '../products/slugs.ts';
import { listCategories } from './category-list.ts';
import type { ProductReader } from './reader.ts';

export const browsingResolvers = (
  { view }: Mirror,
  reader: PerRequest<ProductReader>,
  limits: PageLimits,
): Resolvers => ({
  Query: {
    product(_, args, request) {
      const key = idOrSlug(args);
      return 'id' in key ? reader(request).byId(key.id) : reader(request).bySlug(key.slug);
    },
    variant: (_, { id }, request) => reader(request).variant(id),
    category(_, args) {
      const key = idOrSlug(args);
      const { tree } = view();
      return ('id' in key ? tree.byId(key.id) : tree.bySlug(key.slug)) ?? null;
    },
    categories: (_, args) => listCategories(view().tree, args, limits),
  },
  Product: {
    __resolveReference: ({ id }, request) => reader(request).byId(id),
    variants: (product, _args, request) => reader(request).variantsOf(product),
    categories: ({ categoryIds }) => categoryIds.flatMap((id) => view().tree.byId(id) ?? []),
    isAvailable: (product) => view().isAvailable(product._id),
  },
  ProductVariant: {
    __resolveReference: ({ id }, request) => reader(request).variant(id),
  },
  Category: {
    __resolveReference: ({ id }) => view().tree.byId(id) ?? null,
    parent: ({ parentId }) => view().tree.byId(parentId ?? '') ?? null,
    children: ({ _id }) => view().tree.childrenOf(_id),
  },
});
