import type { Money } from '@souk/commerce';
import type { Codes } from '../discounts/codes.ts';
import type { Pricing } from '../pricing/pricing.ts';
import type { Basket, Quote } from '../pricing/quote.ts';
import type { SaleVariants } from '../stock/stock.ts';
import type { StoredCart } from './store.ts';

/** A cart that is priced once, and only if a field needs that. */
export interface CartView extends StoredCart {
  quote(): Promise<Quote>;
}

export const basketOf = (cart: StoredCart): Basket => ({
  ...cart,
  lines: cart.lines.map((line) => ({ ...line, field: ['cart', 'items', line.id] })),
});

export function viewOf(
  cart: StoredCart,
  { pricing, codes }: { pricing: Pricing; codes: Codes },
  known?: SaleVariants,
): CartView {
  let quote: Promise<Quote> | undefined;
  const priceNow = async () => pricing.quote(basketOf(cart), await codes.find(cart.discountCode), known);
  return { ...cart, quote: () => (quote ??= priceNow()) };
}

export async function itemsOf(cart: CartView) {
  const money = (minor: number): Money => ({ minor, currency: cart.currency });
  const onSale = new Map((await cart.quote()).lines.map(({ variant }) => [variant.id, variant]));
  return cart.lines.map(({ id, variantId, quantity, name, unitPrice }) => {
    const variant = onSale.get(variantId);
    return {
      id,
      quantity,
      product: variant && { id: variant.productId },
      variant: variant && { id: variant.id },
      name: variant?.name ?? name,
      unitPrice: money(variant?.price ?? unitPrice),
      total: money((variant?.price ?? 0) * quantity),
    };
  });
}
