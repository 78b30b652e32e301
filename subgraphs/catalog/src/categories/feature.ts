import type { Database } from '@souk/kit';
import type { ProductsFeature } from '../products/feature.ts';
import { createCategories } from './categories.ts';
import { categoryResolvers } from './resolvers.ts';
import { categoryIndexes, createCategoryStore } from './store.ts';

export type CategoriesFeature = ReturnType<typeof categoriesFeature>;

/** The tree of categories, and what staff do to it. */
export function categoriesFeature({ database, products }: { database: Database; products: ProductsFeature }) {
  const store = createCategoryStore(database);
  const categories = createCategories({ database, categoryStore: store, productStore: products.store });
  return { ...categories, store, indexes: categoryIndexes, resolvers: categoryResolvers(categories) };
}
