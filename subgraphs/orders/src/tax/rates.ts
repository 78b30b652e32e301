import type { Taxes } from '../pricing/price.ts';
import type { StoredTaxRate } from './store.ts';

type Rate = Omit<StoredTaxRate, '_id'>;

export const regionKeyOf = (region: string | null | undefined): string =>
  region?.normalize('NFKC').toLowerCase() ?? '';

/** The rates at an address. For each class, a region's rate replaces its country's. */
export function taxesAt(
  address: { country: string; region?: string } | null | undefined,
  all: readonly Rate[],
): Taxes {
  const regionKey = regionKeyOf(address?.region);
  const inCountry = all.filter(({ country }) => country === address?.country);
  const rates = [
    ...inCountry.filter((rate) => rate.regionKey === ''),
    ...inCountry.filter((rate) => rate.regionKey === regionKey),
  ];
  return {
    percentByClass: new Map(rates.map(({ taxClass, percent }) => [taxClass, percent])),
    areIncluded: rates.at(-1)?.includedInPrice ?? false,
  };
}

/** Whether one order could be taxed at both rates, one included in its prices and one added. */
export const disagree = (a: Rate, b: Rate): boolean =>
  a.includedInPrice !== b.includedInPrice &&
  a.country === b.country &&
  a.taxClass !== b.taxClass &&
  (a.regionKey === b.regionKey || a.regionKey === '' || b.regionKey === '');
