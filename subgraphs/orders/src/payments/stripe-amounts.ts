import { exponentOf, toDecimal, type Money } from '@souk/commerce';

/** Where Stripe's number of decimal digits is not ISO 4217's. See https://docs.stripe.com/currencies. */
const STRIPE_EXPONENTS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0 };

/** The `amount` that Stripe expects, or undefined if it has no way to write this one. */
export function toStripeAmount({ minor, currency }: Money): number | undefined {
  const exponent = exponentOf(currency);
  const shift = (STRIPE_EXPONENTS[currency] ?? exponent) - exponent;
  const amount = shift < 0 ? minor / 10 ** -shift : minor * 10 ** shift;
  // In a currency with three decimal digits, the last must be zero.
  return amount % (exponent === 3 ? 10 : 1) === 0 ? amount : undefined;
}

export function whyNotStripeAmount(money: Money): string | undefined {
  if (toStripeAmount(money) !== undefined) return undefined;
  const { currency } = money;
  const step = toDecimal({ minor: exponentOf(currency) === 3 ? 10 : 100, currency });
  return `Stripe takes ${currency} only in steps of ${step}, and this comes to ${toDecimal(money)}.`;
}
