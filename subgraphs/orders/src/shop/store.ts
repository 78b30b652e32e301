import type { PostalAddress } from '@souk/commerce';
import type { Database, Indexes } from '@souk/kit';

/** Only what has been edited, so that the rest keeps following its default. */
export interface StoredShop {
  name?: string;
  email?: string | null;
  address?: PostalAddress | null;
  taxId?: string | null;
  timeZone?: string;
}

export const shopIndexes: Indexes = { shop: [] };

const THE_SHOP = { _id: 'shop' };

export type ShopStore = ReturnType<typeof createShopStore>;

export function createShopStore({ db }: Database) {
  const shop = db.collection<StoredShop & typeof THE_SHOP>('shop');
  return {
    /** One document, or none before the first edit. */
    all: (): Promise<StoredShop[]> => shop.find(THE_SHOP).toArray(),
    /** Sets these fields alone, so that edits of different ones at once both last. */
    set: (changes: StoredShop) => shop.updateOne(THE_SHOP, { $set: changes }, { upsert: true }),
  };
}
