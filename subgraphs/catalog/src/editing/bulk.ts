import { MAX_MINOR_UNITS } from '@souk/commerce';
import { lineInput, parseInput, UserError } from '@souk/kit';
import { z } from 'zod';
import { listInput, omittable, unique } from '../inputs.ts';
import { notFound } from '../not-found.ts';
import { MAX_CATEGORIES, MAX_TAGS, productFields } from '../products/input.ts';
import { checkRevision } from '../products/revision.ts';
import type { ProductStore, StoredProduct, StoredVariant } from '../products/store.ts';
import type { Editor } from './editor.ts';
import { readPriceChange, type PriceChange, type PriceChangeInput } from './price-changes.ts';
import type { References } from './references.ts';

interface Dependencies {
  editor: Editor;
  references: References;
  productStore: ProductStore;
}

const MAX_PRODUCTS = 250;

const isDistinct = (values: string[]) => unique(values).length === values.length;

const targetsInput = listInput(
  z.object({ id: z.string(), revision: omittable(z.number()) }),
  MAX_PRODUCTS,
).refine((targets) => isDistinct(targets.map(({ id }) => id)), 'must not name a product twice.');

const [idsInput, tagsInput] = [listInput(z.string(), MAX_CATEGORIES), listInput(lineInput(255), MAX_TAGS)];

const changesInput = z.object({
  status: productFields.shape.status,
  addCategoryIds: idsInput.default([]),
  removeCategoryIds: idsInput.default([]),
  addTags: tagsInput.default([]),
  removeTags: tagsInput.default([]),
  prices: listInput(z.custom<PriceChangeInput>(), 50)
    .refine(
      (changes) => isDistinct(changes.map(({ currency }) => currency)),
      'must not name a currency twice.',
    )
    .default([]),
});

type Changes = z.output<typeof changesInput>;

const tooMany = ({ name }: StoredProduct, limit: string, field: string) =>
  new UserError('INVALID_INPUT', `"${name}" would have more than ${limit}.`, ['input', field]);

/** Letter case is ignored, as it is in facets. */
function changedTags(product: StoredProduct, { addTags, removeTags }: Changes): string[] {
  const isAmong = (tags: string[], tag: string) =>
    tags.some((each) => each.toLowerCase() === tag.toLowerCase());
  const tags = product.tags.filter((tag) => !isAmong(removeTags, tag));
  for (const tag of addTags) if (!isAmong(tags, tag)) tags.push(tag);
  if (tags.length > MAX_TAGS) throw tooMany(product, `${MAX_TAGS} tags`, 'addTags');
  return tags;
}

/** A product's list may name deleted categories, which take up no room. */
function changedCategories(product: StoredProduct, changes: Changes, existing: Set<string>): string[] {
  const kept = product.categoryIds.filter((id) => !changes.removeCategoryIds.includes(id));
  const ids = unique([...kept, ...changes.addCategoryIds]);
  if (ids.filter((id) => existing.has(id)).length > MAX_CATEGORIES)
    throw tooMany(product, `${MAX_CATEGORIES} categories`, 'addCategoryIds');
  return ids;
}

function repriced({ name, variants }: StoredProduct, changes: PriceChange[]): StoredVariant[] {
  return variants.map((variant) => {
    const prices = { ...variant.prices };
    for (const { currency, apply, field } of changes) {
      const price = apply(prices[currency]);
      if (price === undefined) continue;
      if (price < 0 || price > MAX_MINOR_UNITS) {
        const problem = price < 0 ? 'below zero' : 'too large';
        throw new UserError('INVALID_INPUT', `A price of "${name}" would be ${problem}.`, field);
      }
      prices[currency] = price;
    }
    return { ...variant, prices };
  });
}

export type UpdateProducts = ReturnType<typeof createBulkEditor>;

/** Makes one change to many products, in one transaction. */
export function createBulkEditor({ editor, references, productStore }: Dependencies) {
  return async (products: unknown, input: unknown) => {
    const targets = parseInput(targetsInput, products, ['products']);
    const changes = parseInput(changesInput, input);
    const prices = changes.prices.map((each, index) =>
      readPriceChange(each, ['input', 'prices', String(index)]),
    );
    const at = (index: number, field: string) => ['products', String(index), field];

    const unguarded = targets.findIndex(({ revision }) => revision === undefined);
    if (unguarded >= 0 && prices.some(({ isRelative }) => isRelative)) {
      throw new UserError(
        'INVALID_INPUT',
        "To change prices by an amount or a percentage, give each product's revision, so that a repeat cannot change them twice.",
        at(unguarded, 'revision'),
      );
    }

    const edits = await editor.save(async (session) => {
      await references.checkCategories(changes.addCategoryIds, ['input', 'addCategoryIds'], session);
      const found = await productStore.byIds(
        targets.map(({ id }) => id),
        session,
      );
      const byId = new Map(found.map((product) => [product._id, product]));
      const existing = await references.existingCategories(
        unique([...found.flatMap(({ categoryIds }) => categoryIds), ...changes.addCategoryIds]),
        session,
      );
      return targets.map(({ id, revision }, index) => {
        const stored = byId.get(id);
        if (!stored) throw notFound('product', at(index, 'id'));
        if (revision !== undefined) checkRevision(stored, revision, at(index, 'revision'));
        const draft = {
          ...stored,
          status: changes.status ?? stored.status,
          tags: changedTags(stored, changes),
          categoryIds: changedCategories(stored, changes, existing),
          variants: repriced(stored, prices),
        };
        return { stored, draft };
      });
    });
    return {
      products: edits.map(({ product }) => product),
      changedCount: edits.filter(({ isProductChanged }) => isProductChanged).length,
    };
  };
}
