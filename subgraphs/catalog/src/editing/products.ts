import { parseInput, UserError } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { CategoryStore } from '../categories/store.ts';
import { notFound } from '../not-found.ts';
import {
  blankProduct,
  blankVariant,
  withChanges,
  type ProductDraft,
  type VariantDraft,
} from '../products/drafts.ts';
import {
  MAX_VARIANTS,
  optionsKey,
  productChanges,
  productInput,
  variantChanges,
  variantInput,
} from '../products/input.ts';
import { freeSlug, slugTaken } from '../products/slugs.ts';
import type { ProductStore, StoredProduct } from '../products/store.ts';
import type { StockStore } from '../stock/store.ts';
import type { Editor } from './editor.ts';

interface Dependencies {
  editor: Editor;
  productStore: ProductStore;
  stockStore: StockStore;
  categoryStore: CategoryStore;
}

export type Products = ReturnType<typeof createProducts>;

/** What staff do to products and their variants. */
export function createProducts({ editor, productStore, stockStore, categoryStore }: Dependencies) {
  async function checkReferences(
    { slug, categoryIds = [] }: { slug?: string; categoryIds?: string[] },
    stored: StoredProduct | undefined,
    session: ClientSession,
  ): Promise<void> {
    if (slug && slug !== stored?.slug && (await productStore.takenSlugs([slug], session)).length > 0) {
      throw slugTaken(slug);
    }
    if (categoryIds.length === 0) return;
    const known = new Set((await categoryStore.byIds(categoryIds, session)).map(({ _id }) => _id));
    const unknown = categoryIds.findIndex((id) => !known.has(id));
    if (unknown >= 0) throw notFound('category', ['input', 'categoryIds', String(unknown)]);
  }

  async function productOfVariant(variantId: string, session: ClientSession): Promise<StoredProduct> {
    const [level] = await stockStore.byIds([variantId], session);
    const product = level && (await productStore.byId(level.productId, session));
    if (!product) throw notFound('variant');
    return product;
  }

  return {
    create(input: unknown): Promise<StoredProduct> {
      const { variants, ...fields } = parseInput(productInput, input);
      return editor.saveOne(async (session) => {
        await checkReferences(fields, undefined, session);
        const slug =
          fields.slug ??
          (await freeSlug(fields.name, 'product', (slugs) => productStore.takenSlugs(slugs, session)));
        const drafts = variants.map((variant) => withChanges(blankVariant(), variant));
        return { stored: undefined, draft: withChanges(blankProduct(slug), { ...fields, variants: drafts }) };
      });
    },

    update(id: string, input: unknown): Promise<StoredProduct> {
      const changes = parseInput(productChanges, input);
      return editor.saveOne(async (session) => {
        const stored = await productStore.byId(id, session);
        if (!stored) throw notFound('product');
        await checkReferences(changes, stored, session);
        return { stored, draft: withChanges<ProductDraft>(stored, changes) };
      });
    },

    async remove(id: string): Promise<void> {
      if (!(await editor.remove(id))) throw notFound('product');
    },

    /** Gives the new variant's id. */
    async addVariant(productId: string, input: unknown): Promise<string> {
      const variant = withChanges(blankVariant(), parseInput(variantInput, input));
      await editor.saveOne(async (session) => {
        const stored = await productStore.byId(productId, session);
        if (!stored) throw notFound('product', ['productId']);
        if (stored.variants.length >= MAX_VARIANTS) {
          throw new UserError('INVALID_INPUT', `A product has at most ${MAX_VARIANTS} variants.`, [
            'productId',
          ]);
        }
        checkOptionsAreFree(stored, variant);
        return { stored, draft: { ...stored, variants: [...stored.variants, variant] } };
      });
      return variant.id;
    },

    async updateVariant(id: string, input: unknown): Promise<string> {
      const changes = parseInput(variantChanges, input);
      await editor.saveOne(async (session) => {
        const stored = await productOfVariant(id, session);
        checkOptionsAreFree(stored, { id, options: changes.options ?? [] });
        const variants = stored.variants.map((variant) =>
          variant.id === id ? withChanges<VariantDraft>(variant, changes) : variant,
        );
        return { stored, draft: { ...stored, variants } };
      });
      return id;
    },

    removeVariant: (id: string) =>
      editor.saveOne(async (session) => {
        const stored = await productOfVariant(id, session);
        if (stored.variants.length === 1) {
          throw new UserError(
            'CONFLICT',
            'A product needs one variant. Delete or archive the product instead.',
            ['id'],
          );
        }
        return {
          stored,
          draft: { ...stored, variants: stored.variants.filter((variant) => variant.id !== id) },
        };
      }),
  };
}

function checkOptionsAreFree(product: StoredProduct, variant: Pick<VariantDraft, 'id' | 'options'>): void {
  const key = optionsKey(variant);
  if (key && product.variants.some((other) => other.id !== variant.id && optionsKey(other) === key)) {
    throw new UserError('ALREADY_EXISTS', 'Another variant of the product has these options.', [
      'input',
      'options',
    ]);
  }
}
