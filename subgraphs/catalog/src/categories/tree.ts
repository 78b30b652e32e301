import { compareKeys, type MemoryList } from '@souk/kit/internal';
import type { Language } from '../language/language.ts';
import type { StoredCategory } from './store.ts';

export type CategoryTree = ReturnType<typeof createCategoryTree>;

/** All categories, in memory. */
export function createCategoryTree({ tag, collator }: Language) {
  const order: MemoryList<StoredCategory> = {
    name: `categories:${tag}`,
    keyOf: ({ name, _id }) => [name, _id],
    collators: [collator],
  };
  const byId = new Map<string, StoredCategory>();
  const lineages = new Map<string, StoredCategory[]>();
  let arranged: ReturnType<typeof arrange> | undefined;

  function arrange() {
    const all = [...byId.values()].sort((a, b) => compareKeys(order.keyOf(a), order.keyOf(b), order));
    return {
      all,
      byParent: Map.groupBy(all, ({ parentId }) => parentId),
      bySlug: new Map(all.map((category) => [category.slug, category])),
    };
  }

  function changed(): void {
    arranged = undefined;
    lineages.clear();
  }

  const childrenOf = (parentId: string | null) => (arranged ??= arrange()).byParent.get(parentId) ?? [];

  return {
    order,
    byId: (id: string) => byId.get(id),
    bySlug: (slug: string) => (arranged ??= arrange()).bySlug.get(slug),
    /** In `order`, as are children. It is the same array until a category changes. */
    all: () => (arranged ??= arrange()).all,
    childrenOf,

    /** Those of the categories that exist, and all below them. */
    withDescendants(categoryIds: string[]): string[] {
      const ids = new Set(categoryIds.filter((id) => byId.has(id)));
      for (const id of ids) for (const child of childrenOf(id)) ids.add(child._id);
      return [...ids];
    },

    /** The category and its ancestors; nothing for a deleted one. */
    lineageOf(id: string): StoredCategory[] {
      const known = lineages.get(id);
      if (known) return known;
      const lineage = new Set<StoredCategory>();
      // Two moves that arrive out of order can form a cycle here for an instant, though never in the database.
      for (let at = byId.get(id); at && !lineage.has(at); at = byId.get(at.parentId ?? '')) lineage.add(at);
      lineages.set(id, [...lineage]);
      return [...lineage];
    },

    put(category: StoredCategory): void {
      byId.set(category._id, category);
      changed();
    },
    remove(id: string): boolean {
      if (!byId.delete(id)) return false;
      changed();
      return true;
    },
  };
}
