import { customerCartId } from '../cart/ownership.ts';
import type { ErasureStore } from './store.ts';

export type EraseCustomer = ReturnType<typeof createEraseCustomer>;

export function createEraseCustomer(store: ErasureStore) {
  return async (customerId: string, verifiedEmail: string | undefined): Promise<void> => {
    const person = { customerId, cartId: customerCartId(customerId), email: verifiedEmail };
    // In the order that data moves, so that none slips from a place not yet erased to one that is done.
    await store.eraseCarts(person);
    await store.eraseOpenCheckouts(person);
    while (await store.eraseSomeOrders(person));
  };
}
