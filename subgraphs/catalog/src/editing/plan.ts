import { newId, UserError } from '@souk/kit';
import { isDeepStrictEqual } from 'node:util';
import { withChanges, type ProductDraft, type VariantDraft } from '../products/drafts.ts';
import type { StoredProduct, StoredVariant } from '../products/store.ts';
import { counted, shortfall, untrackedLevel } from '../stock/levels.ts';
import type { MovementLine, StoredLevel, StoredMovement } from '../stock/store.ts';

/** The writes that turn what is stored into a draft. */
export interface Edit {
  product: StoredProduct;
  isProductChanged: boolean;
  isVisibilityChanged: boolean;
  levels: StoredLevel[];
  /** Of the levels that the draft sets, changed or not, those that do not cover what orders hold. */
  shortLevels: StoredLevel[];
  deletedVariantIds: string[];
  movements: StoredMovement[];
}

/** Well under MongoDB's 16 MB, which a change event that carries the product must fit too. */
const MAX_PRODUCT_BYTES = 8 * 1024 * 1024;

function storedVariant(draft: VariantDraft): StoredVariant {
  const { stock, allowBackorder, isTracked, barcode, grams, image, ...variant } = draft;
  return {
    ...variant,
    ...(barcode && { barcode }),
    ...(grams != null && { grams }),
    ...(image && { image }),
  };
}

const storedProduct = ({ seoTitle, seoDescription, uploads, ...product }: ProductDraft): StoredProduct => ({
  ...product,
  ...(seoTitle && { seoTitle }),
  ...(seoDescription && { seoDescription }),
  ...(uploads && { uploads }),
  variants: product.variants.map(storedVariant),
});

/** `levels` holds the stored level of each existing variant whose stock the draft sets. */
export function planEdit(
  stored: StoredProduct | undefined,
  draft: ProductDraft,
  levels: ReadonlyMap<string, StoredLevel>,
  reason: string,
): Edit {
  const now = stored ? new Date() : draft.createdAt;
  const wanted = storedProduct(draft);
  if (Buffer.byteLength(JSON.stringify(wanted)) > MAX_PRODUCT_BYTES) {
    throw new UserError('INVALID_INPUT', `"${draft.name}" would exceed 8 MB with its variants. Split it.`);
  }
  const isProductChanged = !isDeepStrictEqual(stored, wanted);
  const storedIds = new Set(stored?.variants.map(({ id }) => id));
  const changedLevels: StoredLevel[] = [];
  const shortLevels: StoredLevel[] = [];
  const lines: MovementLine[] = [];

  for (const { id, stock, allowBackorder, isTracked } of draft.variants) {
    const isNew = !storedIds.delete(id);
    const before = isNew ? untrackedLevel(id, draft._id) : levels.get(id);
    if (!before) continue;
    const ruled = withChanges(before, { allowBackorder, isTracked });
    const after = stock === undefined ? ruled : counted(ruled, stock);
    if (isNew || !isDeepStrictEqual(before, after))
      changedLevels.push({ ...after, revision: before.revision + 1 });
    if (shortfall(after) > 0) shortLevels.push(after);
    const onHand = after.onHand - before.onHand;
    if (onHand !== 0) lines.push({ variantId: id, quantity: Math.abs(onHand), onHand, reserved: 0 });
  }

  return {
    product: isProductChanged ? { ...wanted, revision: draft.revision + 1, updatedAt: now } : wanted,
    isProductChanged,
    isVisibilityChanged: stored !== undefined && (stored.status === 'ACTIVE') !== (draft.status === 'ACTIVE'),
    levels: changedLevels,
    shortLevels,
    deletedVariantIds: [...storedIds],
    movements:
      lines.length > 0 ? [{ _id: newId('mov'), kind: 'COUNTED', reason, lines, createdAt: now }] : [],
  };
}
