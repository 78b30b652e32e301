import { formatPercent } from '@souk/commerce';
import { deletePayload, payload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { isRegionCode } from './regions.ts';
import type { TaxRates } from './tax-rates.ts';

export const taxResolvers = (taxRates: TaxRates): Resolvers => ({
  Query: {
    taxRates: () => taxRates.all(),
  },
  Mutation: {
    setTaxRate: (_, { input }) => payload(async () => ({ taxRate: await taxRates.set(input) })),
    deleteTaxRate: (_, { id }) => deletePayload(id, () => taxRates.remove(id)),
  },
  TaxRate: {
    id: (rate) => rate._id,
    regionCode: ({ regionKey }) => (isRegionCode(regionKey) ? regionKey : null),
    percent: (rate) => formatPercent(rate.percent),
  },
});
