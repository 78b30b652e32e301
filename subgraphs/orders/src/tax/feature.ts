import type { ChangeFeed, Database } from '@souk/kit';
import { rekeyTaxRates } from './migrations.ts';
import { taxResolvers } from './resolvers.ts';
import { createTaxStore, taxIndexes } from './store.ts';
import { createTaxRates } from './tax-rates.ts';

export function taxFeature({ database, changes }: { database: Database; changes: ChangeFeed }) {
  const rates = createTaxRates(createTaxStore(database), changes);
  return {
    ...rates,
    indexes: taxIndexes,
    migrations: [{ to: 2, run: rekeyTaxRates }],
    resolvers: taxResolvers(rates),
  };
}
