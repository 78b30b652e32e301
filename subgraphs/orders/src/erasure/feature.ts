import type { DeletedUser, Feature, Outbox } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrdersService } from '../settings.ts';
import { createErasure, erasureMessages, type ErasureNeeds, type ErasureTopics } from './erasure.ts';
import { erasureResolvers } from './resolvers.ts';
import { createErasureStore } from './store.ts';

/** Erases buyers from orders. Their data moves from cart to checkout to order, so this comes after those two. */
export function erasureFeature(
  needs: ErasureNeeds & {
    service: OrdersService;
    outbox: Outbox<ErasureTopics>;
    orders: OrderBook;
    eraseEverywhere: (user: DeletedUser) => Promise<void>;
  },
): Feature {
  const { service, database, outbox, orders } = needs;
  const erasure = createErasure(createErasureStore(database), needs);
  orders.sendOnChange((change) => erasureMessages(change, service.settings.SOUK_ERASURE_WAIT_SECONDS));
  return {
    resolvers: erasureResolvers(needs.eraseEverywhere),
    start: () => outbox.deliver({ 'order.erase': ({ orderId }) => erasure.eraseIfDue(orderId) }),
    erase: erasure.eraseOrdersOf,
  };
}
