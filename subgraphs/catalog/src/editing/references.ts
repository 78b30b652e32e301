import type { ClientSession } from 'mongodb';
import type { CategoryStore } from '../categories/store.ts';
import { notFound } from '../not-found.ts';
import { freeSlug, slugTaken } from '../products/slugs.ts';
import type { ProductStore, StoredProduct } from '../products/store.ts';

export type References = ReturnType<typeof createReferences>;

/** What a product's input says about other documents: its slug must be free, and its categories must exist. */
export function createReferences(productStore: ProductStore, categoryStore: CategoryStore) {
  async function existingCategories(ids: string[], session: ClientSession): Promise<Set<string>> {
    return new Set(ids.length > 0 ? (await categoryStore.byIds(ids, session)).map(({ _id }) => _id) : []);
  }

  async function checkCategories(ids: string[], field: string[], session: ClientSession): Promise<void> {
    const known = await existingCategories(ids, session);
    const unknown = ids.findIndex((id) => !known.has(id));
    if (unknown >= 0) throw notFound('category', [...field, String(unknown)]);
  }

  return {
    existingCategories,
    checkCategories,
    freeSlug: (name: string, session: ClientSession) =>
      freeSlug(name, 'product', (slugs) => productStore.takenSlugs(slugs, session)),

    async check(
      { slug, categoryIds = [] }: { slug?: string; categoryIds?: string[] },
      stored: StoredProduct | undefined,
      session: ClientSession,
    ): Promise<void> {
      if (slug && slug !== stored?.slug && (await productStore.takenSlugs([slug], session)).length > 0) {
        throw slugTaken(slug);
      }
      await checkCategories(categoryIds, ['input', 'categoryIds'], session);
    },
  };
}
