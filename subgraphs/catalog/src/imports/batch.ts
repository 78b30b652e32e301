import type { z } from 'zod';
import type { Edit } from '../editing/plan.ts';
import { listInput } from '../inputs.ts';
import { shortfall } from '../stock/levels.ts';

/** Recorded with an import's stock movements. */
export const REASON = 'Import';

export const batchOf = <Product extends { handle: string }>(product: z.ZodType<Product>) =>
  listInput(product, 500).superRefine((products, context) => {
    const seen = new Set<string>();
    for (const [index, { handle }] of products.entries()) {
      if (seen.has(handle)) {
        context.addIssue({
          code: 'custom',
          path: [index, 'handle'],
          message: `gives the slug "${handle}", as an earlier product does.`,
        });
      }
      seen.add(handle);
    }
  });

/** `listedIds` has the id of each variant at its place in the input, which need not be its place in the product. */
export function shortfallsOf(
  { product: { variants }, shortLevels }: Edit,
  listedIds: (string | undefined)[],
) {
  return shortLevels.map((level) => {
    const { _id, onHand, reserved } = level;
    const sku = variants.find(({ id }) => id === _id)?.sku;
    return { variantIndex: listedIds.indexOf(_id), sku, onHand, reserved, shortfall: shortfall(level) };
  });
}

export function outcomeOf({ product, isProductChanged, levels }: Edit): 'CREATED' | 'UPDATED' | 'UNCHANGED' {
  if (isProductChanged && product.revision === 1) return 'CREATED';
  return isProductChanged || levels.length > 0 ? 'UPDATED' : 'UNCHANGED';
}
