import type { ClientSession } from 'mongodb';
import { blankCategory, type Categories } from '../categories/categories.ts';
import type { CategoryStore, StoredCategory } from '../categories/store.ts';
import { freeSlug } from '../products/slugs.ts';

const keyOf = (names: (string | null)[]) => names.join('\n').toLowerCase();

/** Finds categories by their names from the top down, in any letter case, and creates the missing ones. */
export function createCategoryPaths(categoryStore: CategoryStore, categories: Categories) {
  /** One read per level of the tree. Missing categories get ids here, and their slugs when they are stored. */
  async function walk(paths: string[][], session?: ClientSession) {
    const ids = new Map<string, string>();
    const missing: StoredCategory[] = [];
    for (let depth = 0; paths.some((path) => path.length > depth); depth++) {
      const steps = paths
        .filter((path) => path.length > depth)
        .map((path) => ({
          key: keyOf(path.slice(0, depth + 1)),
          name: path[depth] ?? '',
          parentId: ids.get(keyOf(path.slice(0, depth))) ?? null,
        }));
      const children = await categoryStore.childrenOf(
        [...new Set(steps.map(({ parentId }) => parentId))],
        session,
      );
      const stored = new Map(children.map((child) => [keyOf([child.parentId, child.name]), child]));
      for (const { key, name, parentId } of steps) {
        if (ids.has(key)) continue;
        const found = stored.get(keyOf([parentId, name]));
        const category = found ?? { ...blankCategory(name, ''), parentId };
        if (!found) missing.push(category);
        ids.set(key, category._id);
      }
    }
    return { missing, idOf: (path: string[]) => ids.get(keyOf(path)) ?? '' };
  }

  return async (paths: string[][], { dryRun }: { dryRun: boolean }): Promise<(path: string[]) => string> => {
    const found = await walk(paths);
    if (dryRun || found.missing.length === 0) return found.idOf;
    const { idOf } = await categories.changeTree(async (session) => {
      const { missing, idOf } = await walk(paths, session);
      const given = new Set<string>();
      const takenAmong = async (slugs: string[]) => [
        ...given,
        ...(await categoryStore.takenSlugs(slugs, session)),
      ];
      for (const category of missing) {
        category.slug = await freeSlug(category.name, 'category', takenAmong);
        given.add(category.slug);
      }
      return { categories: missing, idOf };
    });
    return idOf;
  };
}
