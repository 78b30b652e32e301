import { lineInput, parseInput, UserError } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { omittable } from '../inputs.ts';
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
import type { ProductStore, StoredProduct } from '../products/store.ts';
import type { StockStore } from '../stock/store.ts';
import type { Editor } from './editor.ts';
import type { References } from './references.ts';

interface Dependencies {
  editor: Editor;
  productStore: ProductStore;
  stockStore: StockStore;
  references: References;
}

const copyName = (name: string) => `${name.slice(0, 248).toWellFormed()} (copy)`;

export type Products = ReturnType<typeof createProducts>;

/** What staff do to products and their variants. */
export function createProducts({ editor, productStore, stockStore, references }: Dependencies) {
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
        await references.check(fields, undefined, session);
        const slug = fields.slug ?? (await references.freeSlug(fields.name, session));
        const drafts = variants.map((variant) => withChanges(blankVariant(), variant));
        return { stored: undefined, draft: withChanges(blankProduct(slug), { ...fields, variants: drafts }) };
      });
    },

    update(id: string, input: unknown): Promise<StoredProduct> {
      const changes = parseInput(productChanges, input);
      return editor.saveOne(async (session) => {
        const stored = await productStore.byId(id, session);
        if (!stored) throw notFound('product');
        await references.check(changes, stored, session);
        return { stored, draft: withChanges<ProductDraft>(stored, changes) };
      });
    },

    /** Codes name one article each and units are in one place, so neither is copied. */
    duplicate(id: string, givenName: unknown): Promise<StoredProduct> {
      const chosenName = parseInput(omittable(lineInput(255)), givenName, ['name']);
      return editor.saveOne(async (session) => {
        const original = await productStore.byId(id, session);
        if (!original) throw notFound('product');
        const found = await stockStore.byIds(
          original.variants.map((variant) => variant.id),
          session,
        );
        const levels = new Map(found.map((level) => [level._id, level]));
        const variants = original.variants.map(({ id: variantId, sku, barcode, ...variant }) => {
          const { isTracked, allowBackorder } = levels.get(variantId) ?? {};
          return { ...blankVariant(), ...variant, allowBackorder, stock: isTracked ? 0 : undefined };
        });
        const name = chosenName ?? copyName(original.name);
        const { descriptionHtml, seoTitle, seoDescription, vendor, tags, attributes, images, categoryIds } =
          original;
        const copied = {
          descriptionHtml,
          seoTitle,
          seoDescription,
          vendor,
          tags,
          attributes,
          images,
          categoryIds,
        };
        const blank = blankProduct(await references.freeSlug(name, session));
        return {
          stored: undefined,
          draft: withChanges(blank, { ...copied, name, status: 'DRAFT', variants }),
        };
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
