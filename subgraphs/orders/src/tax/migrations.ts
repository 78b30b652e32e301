import type { Db } from 'mongodb';
import { regionKeyOf } from './regions.ts';
import type { StoredTaxRate } from './store.ts';

export async function rekeyTaxRates(db: Db): Promise<void> {
  const rates = db.collection<StoredTaxRate>('taxRates');
  const OLD_INDEX = 'country_1_regionKey_1_taxClass_1';
  const all = await rates.find().sort({ _id: 1 }).toArray();
  const hasCollection = await db.listCollections({ name: 'taxRates' }).hasNext();
  if (hasCollection && (await rates.indexExists(OLD_INDEX))) await rates.dropIndex(OLD_INDEX);

  const taken = new Set<string>();
  for (const { _id, country, region, taxClass } of all) {
    const regionKey = regionKeyOf(country, region);
    const place = JSON.stringify([country, regionKey, taxClass]);
    await rates.updateOne({ _id }, { $set: { regionKey, spelling: taken.has(place) ? region : null } });
    taken.add(place);
  }
}
