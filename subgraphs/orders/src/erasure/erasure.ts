import { emailSpellings } from '@souk/commerce';
import { customerCartId } from '../cart/ownership.ts';
import type { OrdersOutbox } from '../messages.ts';
import type { ErasureStore } from './store.ts';

export type EraseCustomer = ReturnType<typeof createEraseCustomer>;

export function createEraseCustomer(store: ErasureStore, outbox: OrdersOutbox) {
  outbox.deliver({ 'order.erase': ({ orderId }) => store.eraseDueOrder(orderId) });

  return async (customerId: string, verifiedEmail: string | undefined): Promise<void> => {
    const emails = verifiedEmail ? emailSpellings(verifiedEmail) : [];
    const person = { customerId, cartId: customerCartId(customerId), emails };
    // In the order that data moves, so that none slips from a place not yet erased to one that is done.
    await store.eraseCarts(person);
    await store.detachOpenCheckouts(person);
    while (await store.eraseSomeOrders(person));
  };
}
