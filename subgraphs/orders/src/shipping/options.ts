import type { Money } from '@souk/commerce';
import { UserError } from '@souk/kit';
import type { StoredShippingMethod } from './store.ts';

export interface ShippingOption {
  method: StoredShippingMethod;
  price: Money;
}

export interface ShippingChoice {
  /** Cheapest first. */
  options: ShippingOption[];
  chosen?: ShippingOption;
  problem?: UserError;
}

interface Parcel {
  /** The subtotal after discount. */
  goods: Money;
  /** Undefined until the buyer has given an address. */
  country: string | undefined;
  methodId: string | null;
  isFree: boolean;
}

/** With no methods to choose from, delivery is free. */
export function chooseShipping(methods: readonly StoredShippingMethod[], parcel: Parcel): ShippingChoice {
  if (methods.length === 0) return { options: [] };
  const { country, methodId, goods } = parcel;
  const priced = methods
    .flatMap((method) => optionFor(method, parcel) ?? [])
    .sort((a, b) => a.price.minor - b.price.minor);
  const options = priced.filter(({ method }) => method.countries?.includes(country ?? '') ?? true);

  if (methodId) {
    const chosen = (country ? options : priced).find(({ method }) => method._id === methodId);
    if (chosen) return { options, chosen };
    const message = `The chosen shipping method is not offered for this address in ${goods.currency}.`;
    return {
      options,
      problem: new UserError('SHIPPING_UNAVAILABLE', message, ['input', 'shippingMethodId']),
    };
  }
  if (!country) return { options };
  if (options[0]) return { options, chosen: options[0] };
  const message = `No shipping method delivers to ${country} for orders in ${goods.currency}.`;
  return { options, problem: new UserError('SHIPPING_UNAVAILABLE', message, ['input', 'shippingAddress']) };
}

function optionFor(method: StoredShippingMethod, { goods, isFree }: Parcel): ShippingOption | undefined {
  const inCurrency = (amounts: Money[]) => amounts.find(({ currency }) => currency === goods.currency);
  const price = inCurrency(method.prices);
  if (!price) return undefined;
  const isOverThreshold = goods.minor >= (inCurrency(method.freeAbove)?.minor ?? Infinity);
  return { method, price: isFree || isOverThreshold ? { ...price, minor: 0 } : price };
}
