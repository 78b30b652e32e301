import { toDecimal, type Money } from '@souk/commerce';
import { UserError } from '@souk/kit';
import type { StoredDiscount } from './store.ts';

/** In millionths, or in minor units. */
export interface Reduction {
  percentOff?: number | null;
  amountOff?: number | null;
}

/** A code as the buyer typed it, with the discount that it names, if any. */
export interface TypedCode {
  text: string;
  discount: StoredDiscount | null;
}

export const notApplicable = (code: string, problem: string) =>
  new UserError('DISCOUNT_NOT_APPLICABLE', `The code ${code} ${problem}.`, ['input', 'discountCode']);

export function whyNotApplicable({ text, discount }: TypedCode, subtotal: Money, now: Date) {
  if (!discount) return notApplicable(text, 'is not known');
  const { code, startsAt, endsAt, usesLeft, amountOff, minSubtotal } = discount;
  const currency = (amountOff ?? minSubtotal ?? subtotal).currency;
  if (startsAt && now < startsAt) return notApplicable(code, 'is not valid yet');
  if (endsAt && now >= endsAt) return notApplicable(code, 'has ended');
  if (usesLeft === 0) return notApplicable(code, 'is used up');
  if (currency !== subtotal.currency) return notApplicable(code, `is only for orders in ${currency}`);
  if (minSubtotal && subtotal.minor < minSubtotal.minor)
    return notApplicable(code, `needs a subtotal of at least ${toDecimal(minSubtotal)} ${currency}`);
  return undefined;
}

export const reductionOf = (discount: StoredDiscount | null | undefined): Reduction => ({
  percentOff: discount?.percentOff,
  amountOff: discount?.amountOff?.minor,
});
