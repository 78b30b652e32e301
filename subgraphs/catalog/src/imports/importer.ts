import { parseInput } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { Categories } from '../categories/categories.ts';
import type { CategoryStore } from '../categories/store.ts';
import type { Editor, Revision } from '../editing/editor.ts';
import type { ProductStore } from '../products/store.ts';
import { batchOf, outcomeOf, REASON, shortfallsOf } from './batch.ts';
import { createCategoryPaths } from './category-paths.ts';
import { importedProduct, mergeProduct, type Keeping } from './merge.ts';

interface Dependencies {
  editor: Editor;
  categories: Categories;
  productStore: ProductStore;
  categoryStore: CategoryStore;
}

const batchInput = batchOf(importedProduct);

export type ImportProducts = ReturnType<typeof createImporter>;

export function createImporter({ editor, categories, productStore, categoryStore }: Dependencies) {
  const findCategories = createCategoryPaths(categoryStore, categories);
  return async (input: unknown, { dryRun, ...keeping }: Keeping & { dryRun: boolean }) => {
    const products = parseInput(batchInput, input, ['products']);
    const listedIds: string[][] = [];

    async function revise(
      categoryIdOf: (path: string[]) => string,
      session?: ClientSession,
    ): Promise<Revision[]> {
      const found = await productStore.bySlugs(
        products.map(({ handle }) => handle),
        session,
      );
      const bySlug = new Map(found.map((product) => [product.slug, product]));
      return products.map((product, index) => {
        const stored = bySlug.get(product.handle);
        const at = ['products', String(index)];
        const merged = mergeProduct(stored, product, { categoryIdOf, ...keeping, at });
        listedIds[index] = merged.listedIds;
        return { stored, draft: merged.draft, mayLackImages: true };
      });
    }

    // What is stored can make a product be refused, and that must come before any category is created.
    const dependsOnStored = keeping.keepVariants || keeping.keepImages || products.some(({ name }) => !name);
    if (dependsOnStored && !dryRun) await revise(() => '');
    const categoryIdOf = await findCategories(
      products.flatMap((product) => product.categories ?? []),
      { dryRun },
    );
    const edits = dryRun
      ? await editor.plan(await revise(categoryIdOf), REASON)
      : await editor.save((session) => revise(categoryIdOf, session), REASON);
    return edits.map((edit, index) => ({
      slug: edit.product.slug,
      outcome: outcomeOf(edit),
      deletedVariants: edit.deletedVariantIds.length,
      shortfalls: shortfallsOf(edit, listedIds[index] ?? []),
    }));
  };
}
