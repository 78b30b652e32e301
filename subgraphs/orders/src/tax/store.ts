import { newId, type Database, type Indexes } from '@souk/kit';

export interface StoredTaxRate {
  _id: string;
  country: string;
  /** As staff typed it. Null for the whole country. */
  region: string | null;
  /** `region` as it is compared; empty for the whole country. */
  regionKey: string;
  /** In lower case. */
  taxClass: string;
  /** In millionths. */
  percent: number;
  includedInPrice: boolean;
}

const PLACE_AND_CLASS = { country: 1, regionKey: 1, taxClass: 1 } as const;

export const taxIndexes: Indexes = { taxRates: [{ key: PLACE_AND_CLASS, unique: true }] };

export type TaxStore = ReturnType<typeof createTaxStore>;

export function createTaxStore({ db }: Database) {
  const rates = db.collection<StoredTaxRate>('taxRates');
  return {
    all: () => rates.find().sort(PLACE_AND_CLASS).toArray(),
    inCountry: (country: string) => rates.find({ country }).toArray(),
    put: ({ country, regionKey, taxClass, ...rest }: Omit<StoredTaxRate, '_id'>) =>
      rates.findOneAndUpdate(
        { country, regionKey, taxClass },
        { $set: rest, $setOnInsert: { _id: newId('tax') } },
        { upsert: true, returnDocument: 'after' },
      ),
    remove: async (_id: string) => (await rates.deleteOne({ _id })).deletedCount > 0,
  };
}
