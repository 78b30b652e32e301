import { fractionOf, HUNDRED_PERCENT, parseMoney, parsePercent } from '@souk/commerce';
import { UserError } from '@souk/kit';

export interface PriceChangeInput {
  currency: string;
  to?: string | null;
  byPercent?: string | null;
  byAmount?: string | null;
}

export interface PriceChange {
  currency: string;
  /** Whether making it twice would differ from making it once. */
  isRelative: boolean;
  /** The argument to blame for a price that comes out wrong. */
  field: string[];
  /** In minor units. Undefined is no price in the currency. */
  apply(price: number | undefined): number | undefined;
}

const signed = (decimal: string, parse: (unsigned: string) => number) =>
  decimal.startsWith('-') ? -parse(decimal.slice(1)) : parse(decimal);

export function readPriceChange(input: PriceChangeInput, at: string[]): PriceChange {
  const { currency } = input;
  const [way, ...others] = (['to', 'byPercent', 'byAmount'] as const).filter((name) => input[name] != null);
  if (!way || others.length > 0)
    throw new UserError('INVALID_INPUT', 'Give exactly one of `to`, `byPercent` and `byAmount`.', at);
  const [decimal, field] = [input[way] ?? '', [...at, way]];
  const minorUnits = (amount: string) => parseMoney({ amount, currency }, field).minor;
  const relative = (change: (price: number) => number): PriceChange => ({
    currency,
    field,
    isRelative: true,
    apply: (price) => (price === undefined ? undefined : change(price)),
  });

  switch (way) {
    case 'to': {
      const price = minorUnits(decimal);
      return { currency, field, isRelative: false, apply: () => price };
    }
    case 'byAmount': {
      const amount = signed(decimal, minorUnits);
      return relative((price) => price + amount);
    }
    case 'byPercent': {
      const percent = signed(decimal, (unsigned) => parsePercent(unsigned, field));
      return relative((price) => fractionOf(price, HUNDRED_PERCENT + percent, HUNDRED_PERCENT));
    }
  }
}
