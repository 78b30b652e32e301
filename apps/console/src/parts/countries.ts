import { COUNTRY_CODES } from '@souk/kit/portable';
import { countryName } from './format.ts';

/** For a `Select`. */
export const COUNTRIES = [...COUNTRY_CODES]
  .map((value) => ({ value, label: countryName(value) }))
  .sort((a, b) => a.label.localeCompare(b.label));
