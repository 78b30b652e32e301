import type { Loader, OutboxEntry, PageLimits, RequestContext } from '@souk/kit';
import type { Carts } from './cart/carts.ts';
import type { MergeCart } from './cart/merge.ts';
import type { Checkout } from './checkout/checkout.ts';
import type { Discounts } from './discounts/discounts.ts';
import type { EraseCustomer } from './erasure/erasure.ts';
import type { Fulfilment } from './fulfilment/fulfilment.ts';
import type { Topics } from './messages.ts';
import type { FindNode } from './nodes/nodes.ts';
import type { OrderEvents } from './orders/events.ts';
import type { StoredOrder } from './orders/order.ts';
import type { OrderStore } from './orders/store.ts';
import type { Purchase, UnitsSold } from './sales/store.ts';
import type { ShippingMethods } from './shipping/methods.ts';
import type { TaxRates } from './tax/tax-rates.ts';
import type { Webhooks } from './webhooks/webhooks.ts';

/** What resolvers are given. `main.ts` wires it. */
export interface Context extends RequestContext {
  carts: Carts;
  checkout: Checkout;
  discounts: Discounts;
  eraseCustomer: EraseCustomer;
  fulfilment: Fulfilment;
  mergeCart: MergeCart;
  orderEvents: OrderEvents;
  pageLimits: PageLimits;
  shippingMethods: ShippingMethods;
  taxRates: TaxRates;
  webhooks: Webhooks;

  failuresByWebhook: Loader<OutboxEntry<Topics['webhook']>[]>;
  findNode: FindNode;
  hasBought: Loader<boolean, Purchase>;
  orderById: Loader<StoredOrder | null>;
  listOrders: OrderStore['list'];
  salesByProduct: Loader<UnitsSold | null>;
  usesByDiscount: Loader<{ count: number } | null>;
}
