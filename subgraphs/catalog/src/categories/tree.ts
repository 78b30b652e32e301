import { compareKeys, type SortKey } from '@souk/kit';
import { sortableName } from '../search/words.ts';
import type { StoredCategory } from './store.ts';

export const categoryKey = ({ name, _id }: StoredCategory): SortKey => [sortableName(name), _id];

export type CategoryTree = ReturnType<typeof createCategoryTree>;

/** All categories, in memory. */
export function createCategoryTree() {
  const byId = new Map<string, StoredCategory>();
  const lineages = new Map<string, StoredCategory[]>();
  let arranged: ReturnType<typeof arrange> | undefined;

  function arrange() {
    const all = [...byId.values()]
      .map((category) => ({ category, key: categoryKey(category) }))
      .sort((a, b) => compareKeys(a.key, b.key))
      .map(({ category }) => category);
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

  return {
    byId: (id: string) => byId.get(id),
    bySlug: (slug: string) => (arranged ??= arrange()).bySlug.get(slug),
    /** By name, as are children. */
    all: () => (arranged ??= arrange()).all,
    childrenOf: (parentId: string | null) => (arranged ??= arrange()).byParent.get(parentId) ?? [],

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
