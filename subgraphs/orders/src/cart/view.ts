import type { Money } from '@souk/commerce';
import type { Codes } from '../discounts/codes.ts';
import type { Pricing } from '../pricing/feature.ts';
import type { Basket, Quote } from '../pricing/quote.ts';
import type { SaleVariants } from '../stock/stock.ts';
import type { CartView, StoredCart } from './cart.ts';

export const basketOf = (cart: StoredCart): Basket => ({
  ...cart,
  lines: cart.lines.map((line) => ({ ...line, field: ['cart', 'items', line.id] })),
});

export function viewOf(
  cart: StoredCart,
  { pricing, discounts }: { pricing: Pricing; discounts: Codes },
  known?: SaleVariants,
): CartView {
  let quote: Promise<Quote> | undefined;
  const priceNow = async () => pricing.quote(basketOf(cart), await discounts.find(cart.discountCode), known);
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
