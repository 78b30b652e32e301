import { lineInput, newId, parseInput, textInput, UserError, type Database } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { z } from 'zod';
import { clearable, listInput, omittable, unique } from '../inputs.ts';
import { notFound } from '../not-found.ts';
import { withChanges } from '../products/drafts.ts';
import { MAX_CATEGORIES } from '../products/input.ts';
import { freeSlug, slugInput, slugTaken } from '../products/slugs.ts';
import type { ProductStore, StoredProduct } from '../products/store.ts';
import type { CategoryStore, StoredCategory } from './store.ts';

interface Dependencies {
  database: Database;
  categoryStore: CategoryStore;
  productStore: ProductStore;
}

/** What one change to the tree stores and deletes. */
interface TreeChange {
  categories?: StoredCategory[];
  products?: StoredProduct[];
  deletedIds?: string[];
}

const fields = z.object({
  name: lineInput(255),
  slug: slugInput,
  description: clearable(textInput(10_000)),
  parentId: z.string().nullish(),
});
const categoryInput = fields.extend({
  slug: omittable(slugInput),
  productIds: listInput(z.string(), 1000).optional(),
});
const categoryChanges = fields.partial();

export const blankCategory = (name: string, slug: string): StoredCategory => ({
  _id: newId('cat'),
  revision: 1,
  slug,
  name,
  description: null,
  parentId: null,
});

export type Categories = ReturnType<typeof createCategories>;

export function createCategories({ database, categoryStore, productStore }: Dependencies) {
  const listeners: ((change: TreeChange) => void)[] = [];

  /** Changes to the tree take turns, on all replicas. `work` gives what to store, and what it deleted. */
  async function changeTree<Changed extends TreeChange>(
    work: (session: ClientSession) => Promise<Changed>,
  ): Promise<Changed> {
    const changed = await database.transaction(async (session) => {
      await categoryStore.lockTree(session);
      const change = await work(session);
      await categoryStore.save(change.categories ?? [], session);
      await productStore.save(change.products ?? [], session);
      return change;
    });
    for (const listener of listeners) listener(changed);
    return changed;
  }

  async function checkSlug(slug: string | undefined, session: ClientSession): Promise<void> {
    if (slug && (await categoryStore.takenSlugs([slug], session)).length > 0) throw slugTaken(slug);
  }

  async function checkParent({ _id, parentId }: StoredCategory, session: ClientSession): Promise<void> {
    const field = ['input', 'parentId'];
    for (let above = parentId; above !== null;) {
      if (above === _id)
        throw new UserError(
          'INVALID_INPUT',
          'A category cannot be moved under itself or one below it.',
          field,
        );
      const ancestor = await categoryStore.byId(above, session);
      if (!ancestor) throw notFound('category', field);
      above = ancestor.parentId;
    }
  }

  /** A product's list may name deleted categories, which take up no room. */
  async function firstFull(products: StoredProduct[], session: ClientSession) {
    const crowded = products.filter(({ categoryIds }) => categoryIds.length >= MAX_CATEGORIES);
    if (crowded.length === 0) return undefined;
    const named = await categoryStore.byIds(
      unique(crowded.flatMap(({ categoryIds }) => categoryIds)),
      session,
    );
    const existing = new Set(named.map(({ _id }) => _id));
    return crowded.find(
      ({ categoryIds }) => categoryIds.filter((id) => existing.has(id)).length >= MAX_CATEGORIES,
    );
  }

  async function productsWith(categoryId: string, productIds: string[], session: ClientSession) {
    const products = productIds.length > 0 ? await productStore.byIds(unique(productIds), session) : [];
    const found = new Set(products.map(({ _id }) => _id));
    const unknown = productIds.findIndex((id) => !found.has(id));
    if (unknown >= 0) throw notFound('product', ['input', 'productIds', String(unknown)]);
    const full = await firstFull(products, session);
    if (full)
      throw new UserError('CONFLICT', `"${full.name}" is already in ${MAX_CATEGORIES} categories.`, [
        'input',
        'productIds',
      ]);
    return products.map((product) => ({
      ...product,
      categoryIds: [...product.categoryIds, categoryId],
      revision: product.revision + 1,
      updatedAt: new Date(),
    }));
  }

  return {
    changeTree,
    /** Hears of each change that this replica makes, before its caller does. */
    onChange: (listener: (change: TreeChange) => void) => void listeners.push(listener),

    async create(input: unknown): Promise<StoredCategory> {
      const { productIds = [], ...given } = parseInput(categoryInput, input);
      const { category } = await changeTree(async (session) => {
        await checkSlug(given.slug, session);
        const slug =
          given.slug ??
          (await freeSlug(given.name, 'category', (slugs) => categoryStore.takenSlugs(slugs, session)));
        const category = withChanges(blankCategory(given.name, slug), given);
        await checkParent(category, session);
        return {
          category,
          categories: [category],
          products: await productsWith(category._id, productIds, session),
        };
      });
      return category;
    },

    async update(id: string, input: unknown): Promise<StoredCategory> {
      const changes = parseInput(categoryChanges, input);
      const { category } = await changeTree(async (session) => {
        const stored = await categoryStore.byId(id, session);
        if (!stored) throw notFound('category');
        if (changes.slug !== stored.slug) await checkSlug(changes.slug, session);
        const category = withChanges(stored, { ...changes, revision: stored.revision + 1 });
        await checkParent(category, session);
        return { category, categories: [category] };
      });
      return category;
    },

    remove: (id: string) =>
      changeTree(async (session) => {
        const removed = await categoryStore.remove(id, session);
        if (!removed) throw notFound('category');
        const children = await categoryStore.childrenOf([id], session);
        return {
          categories: children.map((child) => ({
            ...child,
            parentId: removed.parentId,
            revision: child.revision + 1,
          })),
          deletedIds: [id],
        };
      }),
  };
}
