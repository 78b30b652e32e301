import { useEffect, useState } from 'react';
import { ask } from '../api/client.ts';
import { Categories, type CategoryRow } from '../generated/categories.ts';
import type { Query } from '../parts/loaded.tsx';
import type { Found } from '../parts/section.ts';

export interface TreeRow extends CategoryRow {
  /** From the top down, without itself. */
  ancestorIds: string[];
  /** Such as `Clothes › Shirts`. */
  path: string;
}

/** Every category, each followed by those below it. */
async function loadTree(): Promise<TreeRow[]> {
  const all: CategoryRow[] = [];
  let after: string | null | undefined;
  do {
    const { categories } = await ask(Categories, { after });
    all.push(...(categories?.nodes ?? []));
    after = categories?.pageInfo.hasNextPage ? categories.pageInfo.endCursor : null;
  } while (after);
  const byParent = Map.groupBy(all, ({ parent }) => parent?.id);
  const below = (parent?: TreeRow): TreeRow[] =>
    (byParent.get(parent?.id) ?? []).flatMap((category) => {
      const row = {
        ...category,
        ancestorIds: parent ? [...parent.ancestorIds, parent.id] : [],
        path: parent ? `${parent.path} › ${category.name}` : category.name,
      };
      return [row, ...below(row)];
    });
  return below();
}

/** The tree takes several requests, so `mutate` does not refresh it: call `refetch`. */
export function useCategoryTree(): Query<TreeRow[]> {
  const [state, setState] = useState<{ data?: TreeRow[]; error?: unknown }>({});
  const refetch = () =>
    loadTree().then(
      (data) => setState({ data }),
      (error: unknown) => setState(({ data }) => ({ data, error })),
    );
  useEffect(() => void refetch(), []);
  return { data: state.data, error: state.error, loading: !state.data && !state.error, refetch };
}

export const isLike = ({ path }: TreeRow, text: string): boolean =>
  path.toLowerCase().includes(text.toLowerCase());

export const findCategories = async (text: string): Promise<Found[]> =>
  (await loadTree())
    .filter((row) => isLike(row, text))
    .slice(0, 3)
    .map(({ name, path }) => ({
      label: path,
      description: 'Category',
      href: `/categories?search=${encodeURIComponent(name)}`,
    }));
