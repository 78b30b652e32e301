import { parseInput, UserError, UserErrors } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { z } from 'zod';
import { listInput, omittable, unitsInput } from '../inputs.ts';
import { notFound } from '../not-found.ts';
import {
  blankProduct,
  blankVariant,
  withChanges,
  type ProductDraft,
  type VariantDraft,
} from '../products/drafts.ts';
import { MAX_VARIANTS, productChanges, variantChanges, variantsInput } from '../products/input.ts';
import { checkRevision } from '../products/revision.ts';
import type { ProductStore, StoredProduct } from '../products/store.ts';
import { staleCount } from '../stock/levels.ts';
import type { StockStore } from '../stock/store.ts';
import type { Editor } from './editor.ts';
import type { References } from './references.ts';

interface Dependencies {
  editor: Editor;
  references: References;
  productStore: ProductStore;
  stockStore: StockStore;
}

/** Recorded with the stock movements of a save. */
const REASON = 'Product saved';

const countChange = z
  .object({ from: z.number().nullable().default(null), to: unitsInput(0).nullable().default(null) })
  .nullish()
  .transform((change) => (change && change.from !== change.to ? change : undefined));

const savedVariant = variantChanges.extend({ id: omittable(z.string()), stock: countChange });
const savedProduct = productChanges.extend({ variants: listInput(savedVariant, MAX_VARIANTS) });
/** A variant that leaves its options out keeps them, so they are compared only after merging. */
const mergedVariants = variantsInput(z.custom<VariantDraft>());

type SavedVariant = z.output<typeof savedVariant>;

const atVariant = (index: number, field: string) => ['input', 'variants', String(index), field];
const invalid = (field: string[], message: string) =>
  new UserError('INVALID_INPUT', `${field.join('.')}: ${message}`, field);

function mergeVariants(stored: StoredProduct | undefined, listed: SavedVariant[]): VariantDraft[] {
  const kept = new Map(stored?.variants.map((variant) => [variant.id, variant]));
  const seen = new Set<string>();
  const drafts = listed.map(({ id, stock, ...fields }, index) => {
    const base = id === undefined ? blankVariant() : kept.get(id);
    if (!base)
      throw new UserError('NOT_FOUND', 'The product has no variant with this id.', atVariant(index, 'id'));
    if (seen.has(base.id)) throw invalid(atVariant(index, 'id'), 'is listed twice.');
    if (id === undefined && !fields.prices)
      throw invalid(atVariant(index, 'prices'), 'must have at least one price.');
    seen.add(base.id);
    return withChanges<VariantDraft>(base, { ...fields, stock: stock?.to });
  });
  return parseInput(mergedVariants, drafts, ['input', 'variants']);
}

export type SaveProduct = ReturnType<typeof createSaver>;

/** Creates or changes a product with all its variants, in one transaction. */
export function createSaver({ editor, references, productStore, stockStore }: Dependencies) {
  async function read(id: string, revision: number | null | undefined, session: ClientSession) {
    if (revision == null) throw invalid(['revision'], 'is needed with `id`. Give the one that was read.');
    const stored = await productStore.byId(id, session);
    if (!stored) throw notFound('product');
    checkRevision(stored, revision, ['revision']);
    return stored;
  }

  async function blank({ name, slug }: { name?: string; slug?: string }, session: ClientSession) {
    if (!name) throw invalid(['input', 'name'], 'is needed for a new product.');
    return blankProduct(slug ?? (await references.freeSlug(name, session)));
  }

  /** A sale after this read makes the transaction run again, so none slips between the check and the write. */
  async function checkCounts(listed: SavedVariant[], session: ClientSession): Promise<void> {
    const ids = listed.flatMap(({ id, stock }) => (id && stock ? id : []));
    if (ids.length === 0) return;
    const levels = new Map((await stockStore.byIds(ids, session)).map((level) => [level._id, level]));
    const errors = listed.flatMap(({ id = '', stock }, index) => {
      const level = levels.get(id);
      return (level && stock && staleCount(level, stock.from, atVariant(index, 'stock'))) ?? [];
    });
    if (errors.length > 0) throw new UserErrors(errors);
  }

  return ({ id, revision, input }: { id?: string | null; revision?: number | null; input: unknown }) => {
    if (id == null && revision != null) throw invalid(['id'], 'is needed with `revision`.');
    const { variants: listed, ...fields } = parseInput(savedProduct, input);
    return editor.saveOne(async (session) => {
      const stored = id == null ? undefined : await read(id, revision, session);
      await references.check(fields, stored, session);
      const variants = mergeVariants(stored, listed);
      await checkCounts(listed, session);
      const base = stored ?? (await blank(fields, session));
      return { stored, draft: withChanges<ProductDraft>(base, { ...fields, variants }) };
    }, REASON);
  };
}
