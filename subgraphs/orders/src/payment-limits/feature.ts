import type { Database } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrdersService } from '../settings.ts';
import { createPaymentLimits } from './payment-limits.ts';
import { createTallyStore, tallyIndexes } from './store.ts';

export function paymentLimitsFeature(needs: {
  service: OrdersService;
  database: Database;
  orders: OrderBook;
}) {
  const limits = createPaymentLimits(needs.service, createTallyStore(needs.database));
  needs.orders.writeOnChange(limits.settle);
  return { ...limits, indexes: tallyIndexes };
}
