import type { Migration } from '@souk/kit';
import type { Collection } from 'mongodb';
import { barcodeInput, gramsInput } from './input.ts';
import type { StoredProduct, StoredVariant } from './store.ts';

const BATCH_SIZE = 200;

/** In format 1, an import kept a variant's barcode and weight as the attributes `barcode` and `grams`. */
export const toFormat2: Migration = {
  to: 2,
  async run(db) {
    const products = db.collection<StoredProduct>('products');
    const found = products.find({ 'variants.attributes': /"(barcode|grams)":/ }, { batchSize: BATCH_SIZE });
    while (await found.hasNext()) await copyAll(products, found.readBufferedDocuments());
  },
};

/** A replica of the earlier release may still be writing, so a product that changed meanwhile is read again. */
async function copyAll(products: Collection<StoredProduct>, batch: StoredProduct[]): Promise<void> {
  const updates = batch.flatMap(({ _id, revision, variants: before }) => {
    const variants = before.map(withOwnFields);
    if (variants.every((variant, index) => variant === before[index])) return [];
    return {
      updateOne: { filter: { _id, revision }, update: { $set: { variants, revision: revision + 1 } } },
    };
  });
  if (updates.length === 0) return;
  const { matchedCount } = await products.bulkWrite(updates, { ordered: false });
  if (matchedCount < updates.length)
    await copyAll(products, await products.find({ _id: { $in: batch.map(({ _id }) => _id) } }).toArray());
}

/** The attributes stay as they are, for the programs that read them. A value that does not fit its field is not copied. */
function withOwnFields(variant: StoredVariant): StoredVariant {
  const kept = (JSON.parse(variant.attributes ?? 'null') ?? {}) as { barcode?: unknown; grams?: unknown };
  const fitting = Object.entries({
    barcode: barcodeInput.safeParse(kept.barcode).data,
    grams: gramsInput.safeParse(typeof kept.grams === 'number' ? Math.round(kept.grams) : undefined).data,
  }).filter(([name, value]) => value !== undefined && !(name in variant));
  return fitting.length > 0 ? { ...variant, ...Object.fromEntries(fitting) } : variant;
}
