import { hashSecret, UserError } from '@souk/kit';
import { customerIdOf, type Caller } from '../buyer.ts';
import type { StoredCart } from './cart.ts';
import type { CartStore } from './store.ts';

/** A customer has one cart because it has one possible id. Unlike a guest cart's, that id opens nothing. */
export const customerCartId = (customerId: string): string =>
  `cart_${Buffer.from(hashSecret(`cart ${customerId}`), 'base64url').toString('hex', 0, 16)}`;

/** The cart with this id if the caller may use it, or without an id the signed-in customer's. */
export async function findCart(
  store: CartStore,
  cartId: string | null | undefined,
  caller: Caller,
): Promise<StoredCart | null> {
  const customerId = customerIdOf(caller);
  const id = cartId ?? (customerId && customerCartId(customerId));
  const cart = id ? await store.byId(id) : null;
  return cart && (cart.customerId === null || cart.customerId === customerId) ? cart : null;
}

/** `findCart`, for a change or a checkout. A guest cart remembers its customers, so that erasure finds it. */
export const useCart: typeof findCart = async (store, cartId, caller) => {
  const cart = await findCart(store, cartId, caller);
  const customerId = customerIdOf(caller);
  if (customerId && cart?.customerId === null && !cart.usedBy?.includes(customerId))
    await store.addUser(cart._id, customerId);
  return cart;
};

export const noSuchCart = (field: string[]) =>
  new UserError('NOT_FOUND', 'There is no such cart, or it has expired. addToCart starts a new one.', field);
