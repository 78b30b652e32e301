import { exponentOf, UserError } from '@souk/kit/portable';
import { LRUCache } from 'lru-cache';

export { exponentOf, isCurrency } from '@souk/kit/portable';

/** An exact amount: a whole number of the currency's minor unit. */
export interface Money {
  minor: number;
  currency: string;
}

/** The largest amount accepted, in minor units. Hundreds of them still add up exactly. */
export const MAX_MINOR_UNITS = 10 ** 13;

/** Reads a `MoneyInput`. An amount with more digits than its currency has is refused, never rounded. */
export function parseMoney(
  { amount, currency }: { amount: string; currency: string },
  field?: string[],
): Money {
  const refuse = (problem: string) =>
    new UserError('INVALID_INPUT', `${amount} ${currency} ${problem}.`, field);
  const [, sign, whole, decimals = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(amount) ?? [];
  if (whole === undefined) throw refuse('is not an amount');
  const exponent = exponentOf(currency);
  if (/[1-9]/.test(decimals.slice(exponent))) {
    throw refuse(`has too many decimal digits: ${currency} has ${exponent || 'none'}`);
  }
  const minor = Number(whole + decimals.slice(0, exponent).padEnd(exponent, '0'));
  if (sign && minor > 0) throw refuse('is negative');
  if (minor > MAX_MINOR_UNITS) throw refuse('is too large');
  return { minor, currency };
}

/** The amount with exactly the currency's digits: "19.90", "1500". */
export function toDecimal({ minor, currency }: Money): string {
  const exponent = exponentOf(currency);
  const digits = String(Math.abs(minor)).padStart(exponent + 1, '0');
  const point = digits.length - exponent;
  return (minor < 0 ? '-' : '') + digits.slice(0, point) + (exponent > 0 ? `.${digits.slice(point)}` : '');
}

const formats = new LRUCache<string, Intl.NumberFormat>({ max: 200 });

/** The amount as a reader in `locale` writes it: "$19.90", "19,90 €". */
export function formatMoney(money: Money, locale = 'en'): string {
  const key = `${money.currency} ${locale}`;
  const format = formats.get(key) ?? createFormat(money.currency, locale);
  formats.set(key, format);
  return format.format(toDecimal(money) as Intl.StringNumericLiteral);
}

function createFormat(currency: string, locale: string): Intl.NumberFormat {
  const digits = exponentOf(currency);
  try {
    return new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  } catch {
    throw new UserError('INVALID_INPUT', 'The locale must be a language tag, such as "en" or "de-CH".', [
      'locale',
    ]);
  }
}
