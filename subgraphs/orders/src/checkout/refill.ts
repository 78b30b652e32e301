import { newId } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { StoredCart } from '../cart/cart.ts';
import type { CartStore } from '../cart/store.ts';
import type { StoredOrder } from '../orders/order.ts';
import { MAX_LINES } from '../pricing/lines.ts';
import type { CheckoutStore } from './store.ts';

/** Quantities do not add up: a buyer who found the cart empty may have put the same goods in again. */
function refilled(cart: StoredCart, { items, currency, discountCode }: StoredOrder) {
  const lines = new Map(cart.lines.map((line) => [line.variantId, line]));
  for (const { variantId, quantity, name, unitPrice } of items) {
    const line = lines.get(variantId) ?? { id: newId('line'), variantId, quantity, name, unitPrice };
    lines.set(variantId, { ...line, quantity: Math.max(line.quantity, quantity) });
  }
  return {
    currency,
    lines: [...lines.values()].slice(0, MAX_LINES),
    discountCode: cart.discountCode ?? discountCode,
  };
}

/** Puts an order's goods and code back in its cart, unless the buyer has moved on to another order or currency. */
export async function refillCart(
  order: StoredOrder,
  { carts, checkouts }: { carts: CartStore; checkouts: CheckoutStore },
  session: ClientSession,
): Promise<void> {
  const origin = await checkouts.cartOf(order, session);
  const cart = origin && (await carts.byId(origin._id, session));
  if (!cart || cart.generation !== origin.generation) return;
  if (cart.currency !== order.currency && cart.lines.length > 0) return;
  await carts.set(cart._id, refilled(cart, order), session);
}
