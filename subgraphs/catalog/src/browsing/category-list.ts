import { connection, type PageArguments, type PageLimits } from '@souk/kit';
import { sortedPages } from '@souk/kit/internal';
import type { CategoryTree } from '../categories/tree.ts';

/** All categories where `parentId` is undefined, and the top level where it is null. */
export function listCategories(
  tree: CategoryTree,
  { parentId, ...page }: PageArguments & { parentId?: string | null },
  limits: PageLimits,
) {
  const rows = () => (parentId === undefined ? tree.all() : tree.childrenOf(parentId));
  return connection(sortedPages(tree.order, rows), page, limits);
}
