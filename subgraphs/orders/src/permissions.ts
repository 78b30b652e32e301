import { priceViewer, type ShopSettings } from '@souk/commerce';
import {
  accountHolder,
  admin,
  anyone,
  or,
  owner,
  service,
  signedIn,
  staff,
  type Permissions,
  type Rule,
} from '@souk/kit';
import type { Context } from './context.ts';
import type { SubscriptionOrderStatusChangedArgs } from './generated/resolvers.ts';
import type { Reference } from './nodes/nodes.ts';
import { ifVisible, maySee } from './orders/access.ts';
import type { StoredOrder } from './orders/order.ts';

const seesOrder: Rule<StoredOrder> = (order, _args, { viewer }) => maySee(order, viewer);

const followsOrder: Rule<unknown, Context, SubscriptionOrderStatusChangedArgs> = async (
  _parent,
  { orderId, accessToken },
  { viewer, orderById },
) => ifVisible(await orderById.load(orderId), viewer, accessToken) !== null;

// Where a field finds a cart or an order by id, another's is answered like one that does not exist.
export function permissions(settings: ShopSettings): Permissions<Context> {
  const seesPrices = priceViewer(settings);
  return {
    Query: {
      node: anyone,
      nodes: anyone,
      cart: seesPrices,
      shippingMethods: seesPrices,
      order: anyone,
      orders: signedIn,
      discounts: staff,
      taxRates: staff,
      webhooks: admin,
    },
    Mutation: {
      addToCart: seesPrices,
      updateCartItem: seesPrices,
      removeFromCart: seesPrices,
      clearCart: seesPrices,
      updateCart: seesPrices,
      mergeCart: accountHolder,
      checkout: seesPrices,
      placeOrder: seesPrices,
      cancelOrder: anyone,

      markOrderPaid: staff,
      startProcessingOrder: staff,
      shipOrder: staff,
      completeOrder: staff,
      refundOrder: staff,
      markRefundPaid: staff,
      createDiscount: staff,
      deleteDiscount: staff,
      createShippingMethod: staff,
      deleteShippingMethod: staff,
      setTaxRate: staff,
      deleteTaxRate: staff,

      createWebhook: admin,
      deleteWebhook: admin,
      retryWebhook: admin,

      eraseCustomer: service,
    },
    Subscription: {
      orderStatusChanged: followsOrder,
      orderPlaced: staff,
    },
    Order: { __resolveReference: seesOrder, '*': anyone },
    User: {
      '*': anyone,
      orders: or(
        staff,
        owner((user: Reference) => user.id),
      ),
    },
    Product: { '*': anyone, unitsSold: staff },
    ProductVariant: { '*': anyone },
    Category: { '*': anyone },
    // Only the gateway may say who wrote a review: anyone else could ask what any customer has bought.
    Review: { '*': anyone, isVerifiedPurchase: service },
  };
}
