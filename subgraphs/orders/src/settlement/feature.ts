import type { Feature, Outbox } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { Payments } from '../payments/feature.ts';
import type { OrdersService } from '../settings.ts';
import { paymentMessages, type PaymentTopics } from './messages.ts';
import { createSettlement } from './settlement.ts';
import { addStripeWebhook } from './stripe-webhook.ts';

export function settlementFeature(needs: {
  service: OrdersService;
  outbox: Outbox<PaymentTopics>;
  payments: Payments;
  orders: OrderBook;
}): Feature {
  const { service, outbox, orders } = needs;
  const { providers, stripe } = needs.payments;
  const settlement = createSettlement(orders, providers, outbox);
  orders.sendOnChange((change) => paymentMessages(change, service.settings.SOUK_PAYMENT_SECONDS));
  return {
    routes: (app) => stripe && addStripeWebhook(app, { service, stripe, settlement }),
    start: settlement.deliverMessages,
  };
}
