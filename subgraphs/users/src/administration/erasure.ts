import { createPeer, type Service } from '@souk/kit';
import type { StoredUser } from '../accounts/store.ts';
import { EraseReviewer } from '../generated/catalog.ts';
import { EraseCustomer } from '../generated/orders.ts';
import type { UsersOutbox } from '../messages.ts';

/** By then the user's tokens are dead everywhere, and any request made with them has ended. */
const SECOND_PASS_MS = 60_000;

/** An address that was never verified may be someone else's, whose guest orders must stay. */
export function erasureMessages({ _id: userId, email, isEmailVerified }: StoredUser) {
  const verifiedEmail = isEmailVerified ? email : undefined;
  return [
    { topic: 'erase.catalog', payload: { userId } },
    { topic: 'erase.orders', payload: { userId, verifiedEmail } },
    { topic: 'erase.catalog', payload: { userId }, delayMs: SECOND_PASS_MS },
    { topic: 'erase.orders', payload: { userId }, delayMs: SECOND_PASS_MS },
  ] satisfies Parameters<UsersOutbox['add']>[0];
}

export function deliverErasures(service: Service, outbox: UsersOutbox): void {
  const catalog = createPeer(service, 'catalog', service.settings.SOUK_CATALOG_URL);
  const orders = createPeer(service, 'orders', service.settings.SOUK_ORDERS_URL);
  outbox.deliver({
    'erase.catalog': (erasure) => catalog.request(EraseReviewer, erasure),
    'erase.orders': (erasure) => orders.request(EraseCustomer, erasure),
  });
}
