import { LRUCache } from 'lru-cache';
import type { StoredCategory } from '../categories/store.ts';
import { createCategoryTree } from '../categories/tree.ts';
import type { StoredProduct } from '../products/store.ts';
import { createProductIndex } from '../search/product-index.ts';
import { isAvailable } from '../stock/levels.ts';
import type { StoredLevel } from '../stock/store.ts';

/** Documents as they were at some moment, and the ids of deleted ones. */
export interface News {
  categories?: StoredCategory[];
  levels?: StoredLevel[];
  products?: StoredProduct[];
  deletedIds?: string[];
}

export type View = ReturnType<typeof createView>;

/**
 * What this process knows of the catalog. News comes from the change stream, from its own writes and from reads,
 * in any order and more than once: a higher revision wins, and a deletion is final because no id is used again.
 */
export function createView(cacheBytes: number) {
  const tree = createCategoryTree();
  const index = createProductIndex(tree);
  const levels = new Map<string, StoredLevel>();
  const availableVariants = new Map<string, number>();
  // As text, a product takes a third of the memory and is one object to the garbage collector.
  const texts = new LRUCache<string, string>({
    maxSize: cacheBytes,
    sizeCalculation: (text) => Buffer.byteLength(text),
  });
  // Only has to outlast news that was already on its way.
  const deleted = new LRUCache<string, true>({ max: 20_000 });

  function countAvailable(level: StoredLevel | undefined, change: 1 | -1): void {
    if (!level || !isAvailable(level)) return;
    const count = (availableVariants.get(level.productId) ?? 0) + change;
    if (count === 0) availableVariants.delete(level.productId);
    else availableVariants.set(level.productId, count);
    index.setAvailable(level.productId, count > 0);
  }

  const isNews = ({ _id, revision }: { _id: string; revision: number }, known?: { revision: number }) =>
    revision > (known?.revision ?? 0) && !deleted.has(_id);

  function putCategory(category: StoredCategory): boolean {
    if (!isNews(category, tree.byId(category._id))) return false;
    tree.put(category);
    index.forgetLists();
    return true;
  }

  function putLevel(level: StoredLevel): boolean {
    const known = levels.get(level._id);
    if (!isNews(level, known)) return false;
    // Shares the id strings that are already in memory.
    const _id = known?._id ?? level._id;
    levels.set(_id, { ...level, _id, productId: index.byId(level.productId)?.id ?? level.productId });
    countAvailable(level, 1);
    countAvailable(known, -1);
    return true;
  }

  function putProduct(product: StoredProduct): boolean {
    const known = index.byId(product._id);
    const isNew = isNews(product, known);
    if (isNew) index.put(product, availableVariants.has(product._id));
    if (isNew || (known?.revision === product.revision && !texts.has(product._id))) {
      texts.set(product._id, JSON.stringify(product));
    }
    return isNew;
  }

  function remove(id: string): boolean {
    if (deleted.has(id)) return false;
    deleted.set(id, true);
    countAvailable(levels.get(id), -1);
    levels.delete(id);
    texts.delete(id);
    index.remove(id);
    if (tree.remove(id)) index.forgetLists();
    return true;
  }

  return {
    tree,
    index,
    levelOf: (variantId: string) => levels.get(variantId),
    isAvailable: (productId: string) => availableVariants.has(productId),
    isDeleted: (id: string) => deleted.has(id),

    cachedProduct(id: string): StoredProduct | undefined {
      const text = texts.get(id);
      if (text === undefined) return undefined;
      const product = JSON.parse(text) as StoredProduct;
      product.createdAt = new Date(product.createdAt);
      product.updatedAt = new Date(product.updatedAt);
      return product;
    },

    /** Whether any of it was new. */
    learn: (news: News): boolean =>
      [
        news.categories?.map(putCategory),
        news.levels?.map(putLevel),
        news.products?.map(putProduct),
        news.deletedIds?.map(remove),
      ].some((results) => results?.includes(true)),
  };
}
