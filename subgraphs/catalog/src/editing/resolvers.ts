import { deletePayload, payload, type PerRequest } from '@souk/kit';
import type { ProductReader } from '../browsing/reader.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Products } from './products.ts';

export const editingResolvers = (products: Products, reader: PerRequest<ProductReader>): Resolvers => ({
  Mutation: {
    createProduct: (_, { input }) => payload(async () => ({ product: await products.create(input) })),
    updateProduct: (_, { id, input }) => payload(async () => ({ product: await products.update(id, input) })),
    deleteProduct: (_, { id }) => deletePayload(id, () => products.remove(id)),
    addVariant: (_, { productId, input }, request) =>
      payload(async () => ({
        variant: await reader(request).variant(await products.addVariant(productId, input)),
      })),
    updateVariant: (_, { id, input }, request) =>
      payload(async () => ({
        variant: await reader(request).variant(await products.updateVariant(id, input)),
      })),
    deleteVariant: (_, { id }) => deletePayload(id, () => products.removeVariant(id)),
  },
});
