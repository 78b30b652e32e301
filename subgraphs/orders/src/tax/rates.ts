import { isRegionCode, regionKeyOf, regionsAround, someRegionIn } from './regions.ts';
import type { StoredTaxRate } from './store.ts';

/** Percentages are in millionths. */
export interface Taxes {
  percentByClass: ReadonlyMap<string, number>;
  areIncluded: boolean;
}

type Rate = Omit<StoredTaxRate, '_id'>;

interface Place {
  country: string;
  region?: string | null;
}

/** The keys whose rates apply in a region: from the whole country's, which is empty, inward. */
const keysOver = (regionKey: string): string[] => [
  ...new Set(['', ...regionsAround(regionKey).reverse(), regionKey]),
];

const sameText = (a?: string | null, b?: string | null) =>
  a?.normalize('NFKC').toLowerCase() === b?.normalize('NFKC').toLowerCase();

/** The rates at an address. For each class, a region's rate replaces that of any wider place. */
export function taxesAt(address: Place | null | undefined, all: readonly Rate[]): Taxes {
  const inCountry = all.filter(({ country }) => country === address?.country);
  const regionKey = address && inCountry.length > 0 ? regionKeyOf(address.country, address.region) : '';
  const rates = keysOver(regionKey).flatMap((key) => {
    const here = inCountry.filter((rate) => rate.regionKey === key);
    // Format 1 could store a rate for each spelling of a region. The one that is spelt as the address wins.
    return [...here, ...here.filter(({ region }) => sameText(region, address?.region))];
  });
  return {
    percentByClass: new Map(rates.map(({ taxClass, percent }) => [taxClass, percent])),
    areIncluded: rates.at(-1)?.includedInPrice ?? false,
  };
}

/** Why the address does not tell which rates apply, if it does not. It never quotes the address. */
export function whyNotTaxable({ country, region }: Place, all: readonly Rate[]): string | undefined {
  const rated = all
    .filter((rate) => rate.country === country && rate.regionKey !== '')
    .map((rate) => rate.regionKey);
  if (rated.length === 0) return undefined;
  const key = regionKeyOf(country, region);
  if (rated.includes(key)) return undefined;

  const example = rated.find(isRegionCode) ?? someRegionIn(country);
  const advice = example ? `its name or its ISO 3166-2 code, such as ${example}` : 'its name';
  if (key === '') return `Tax in ${country} depends on the region. Give ${advice}.`;
  if (example && !isRegionCode(key)) return `That is not a known region of ${country}. Give ${advice}.`;
  const inner = rated.find((each) => regionsAround(each).includes(key));
  return inner && `Tax differs within ${key}. Give the part of it that the address is in, such as ${inner}.`;
}

/** Whether one order could be taxed at both rates, one included in its prices and one added. */
export const disagree = (a: Rate, b: Rate): boolean =>
  a.includedInPrice !== b.includedInPrice &&
  a.country === b.country &&
  a.taxClass !== b.taxClass &&
  (keysOver(a.regionKey).includes(b.regionKey) || keysOver(b.regionKey).includes(a.regionKey));
