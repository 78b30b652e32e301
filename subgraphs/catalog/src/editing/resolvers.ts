import { deletePayload, payload, type PerRequest } from '@souk/kit';
import type { ProductReader } from '../browsing/reader.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { UpdateProducts } from './bulk.ts';
import type { Products } from './products.ts';
import type { SaveProduct } from './saving.ts';

interface Needs {
  products: Products;
  saveProduct: SaveProduct;
  updateProducts: UpdateProducts;
  reader: PerRequest<ProductReader>;
}

export const editingResolvers = ({ products, saveProduct, updateProducts, reader }: Needs): Resolvers => ({
  Mutation: {
    createProduct: (_, { input }) => payload(async () => ({ product: await products.create(input) })),
    updateProduct: (_, { id, input }) => payload(async () => ({ product: await products.update(id, input) })),
    saveProduct: (_, args) => payload(async () => ({ product: await saveProduct(args) })),
    duplicateProduct: (_, { id, name }) =>
      payload(async () => ({ product: await products.duplicate(id, name) })),
    updateProducts: (_, args) => payload(() => updateProducts(args.products, args.input)),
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
