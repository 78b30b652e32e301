import { createMailAllowances, createMailer, mailAllowanceIndexes, moneyFeature } from '@souk/commerce';
import {
  createOutbox,
  createPeer,
  loaderById,
  loaderByParent,
  openDatabase,
  outboxIndexes,
  runService,
  serveSubgraph,
  watchChanges,
} from '@souk/kit';
import { createCounters } from '@souk/kit/internal';
import { createCarts } from './cart/carts.ts';
import { createMergeCart } from './cart/merge.ts';
import { createRefillCart } from './cart/refill.ts';
import { cartResolvers } from './cart/resolvers.ts';
import { cartIndexes, createCartStore } from './cart/store.ts';
import { createCheckout } from './checkout/checkout.ts';
import { createPlanOrder } from './checkout/draft.ts';
import { createPlace } from './checkout/place.ts';
import { checkoutResolvers } from './checkout/resolvers.ts';
import { createSaga } from './checkout/saga.ts';
import { checkoutIndexes, createCheckoutStore } from './checkout/store.ts';
import { createTokenSeal } from './checkout/token-seal.ts';
import { createCodes } from './discounts/codes.ts';
import { createDiscounts } from './discounts/discounts.ts';
import { discountResolvers } from './discounts/resolvers.ts';
import { createDiscountStore, discountIndexes } from './discounts/store.ts';
import { createEraseCustomer } from './erasure/erasure.ts';
import { erasureResolvers } from './erasure/resolvers.ts';
import { createErasureStore } from './erasure/store.ts';
import { createFulfilment } from './fulfilment/fulfilment.ts';
import { fulfilmentResolvers } from './fulfilment/resolvers.ts';
import { createHeldLists } from './held-lists.ts';
import { createPaymentLimits } from './limits/payment-limits.ts';
import { createTallyStore, tallyIndexes } from './limits/store.ts';
import type { OrdersOutbox } from './messages.ts';
import { toFormat2 } from './migrations/format-2.ts';
import { nodeFinder } from './nodes/nodes.ts';
import { nodeResolvers } from './nodes/resolvers.ts';
import { createOrderEvents } from './orders/events.ts';
import { deliverOrderMail } from './orders/mail.ts';
import { createOrderBook } from './orders/order-book.ts';
import type { StoredOrder } from './orders/order.ts';
import { orderResolvers } from './orders/resolvers.ts';
import { createOrderStore, orderIndexes } from './orders/store.ts';
import { builtInProviders } from './payments/built-in.ts';
import { createSettlement } from './payments/settlement.ts';
import { addStripeWebhook } from './payments/stripe-webhook.ts';
import { connectToStripe, stripeProvider } from './payments/stripe.ts';
import { permissions } from './permissions.ts';
import { createPricing } from './pricing/pricing.ts';
import { salesResolvers } from './sales/resolvers.ts';
import { countSales, purchaseLoader } from './sales/sales.ts';
import { createSalesStore, salesIndexes } from './sales/store.ts';
import { ordersSettings } from './settings.ts';
import { createShippingMethods } from './shipping/methods.ts';
import { shippingResolvers } from './shipping/resolvers.ts';
import { createShippingStore, shippingIndexes } from './shipping/store.ts';
import { createStock } from './stock/stock.ts';
import { taxResolvers } from './tax/resolvers.ts';
import { createTaxStore, taxIndexes } from './tax/store.ts';
import { createTaxRates } from './tax/tax-rates.ts';
import { deliverWebhooks } from './webhooks/delivery.ts';
import { webhookResolvers } from './webhooks/resolvers.ts';
import { createWebhookStore, deliveryIndexes, webhookIndexes } from './webhooks/store.ts';
import { createWebhooks } from './webhooks/webhooks.ts';

await runService({ name: 'orders', defaultPort: 4002, settings: ordersSettings }, async (service) => {
  const { settings } = service;
  const mailer = await createMailer(service);
  const stripe = await connectToStripe(service);
  const providers = builtInProviders(service);
  if (stripe) providers.set('stripe', stripeProvider(service, stripe));
  const catalog = createPeer(service, 'catalog', settings.SOUK_CATALOG_URL);
  const users = createPeer(service, 'users', settings.SOUK_USERS_URL);
  const tokenSeal = createTokenSeal(settings.SOUK_SERVICE_SECRET);

  const database = await openDatabase(service, {
    indexes: {
      ...cartIndexes,
      ...checkoutIndexes,
      ...discountIndexes,
      ...mailAllowanceIndexes,
      ...orderIndexes,
      ...outboxIndexes,
      ...salesIndexes,
      ...shippingIndexes,
      ...tallyIndexes,
      ...taxIndexes,
      ...webhookIndexes,
    },
    migrations: [toFormat2(tokenSeal)],
  });
  await database.ensureIndexes(deliveryIndexes);
  const outbox: OrdersOutbox = createOutbox(service, database);
  const cartStore = createCartStore(database, settings.SOUK_CART_SECONDS);
  const checkoutStore = createCheckoutStore(database, settings.SOUK_LEASE_SECONDS);
  const discountStore = createDiscountStore(database);
  const orderStore = createOrderStore(database);
  const salesStore = createSalesStore(database);
  const webhookStore = createWebhookStore(database);

  const lists = createHeldLists();
  const shippingMethods = createShippingMethods(createShippingStore(database), lists);
  const taxRates = createTaxRates(createTaxStore(database), lists);
  const webhooks = createWebhooks(service, webhookStore, lists);
  const stock = createStock(catalog, outbox);
  const codes = createCodes(service, discountStore, createCounters(database));
  const pricing = createPricing({ stock, shippingMethods, taxRates });
  const limits = createPaymentLimits(service, createTallyStore(database));
  const base = { service, database, outbox, stock, codes, limits, pricing, providers };

  const orders = createOrderBook({
    ...base,
    store: orderStore,
    webhooks,
    refillCart: createRefillCart(cartStore, checkoutStore),
    isMailEnabled: mailer.isEnabled,
  });
  const settlement = createSettlement(orders, providers, outbox);
  const forCheckout = { ...base, orders, store: checkoutStore, carts: cartStore };
  const features = {
    shippingMethods,
    taxRates,
    webhooks,
    carts: createCarts({ ...base, store: cartStore, shippingMethods, taxRates }),
    checkout: createCheckout({
      ...forCheckout,
      tokenSeal,
      planOrder: createPlanOrder({ ...base, users }),
      saga: createSaga({ ...forCheckout, place: createPlace(forCheckout) }),
    }),
    discounts: createDiscounts(service, discountStore),
    eraseCustomer: createEraseCustomer(createErasureStore(database), outbox),
    fulfilment: createFulfilment(orders, providers),
    listOrders: orderStore.list,
    mergeCart: createMergeCart({ ...base, store: cartStore, checkouts: checkoutStore }),
    orderEvents: createOrderEvents(),
    pageLimits: settings,
  };

  lists.follow(
    await watchChanges<StoredOrder>(service, database, {
      collections: ['orders', 'shippingMethods', 'taxRates', 'webhooks'],
      onChange: (change) =>
        change.collection === 'orders' ? features.orderEvents.onChange(change) : lists.onChange(change),
      onGap() {
        lists.onGap();
        features.orderEvents.onGap();
      },
    }),
  );
  const allowances = createMailAllowances(service, database);
  deliverOrderMail({ outbox, mailer, allowances, store: orderStore, shop: settings.SOUK_SHOP_NAME });
  deliverWebhooks(service, outbox, webhooks);
  countSales(service, salesStore);

  await serveSubgraph(service, {
    schemaFile: new URL('../schema.graphql', import.meta.url),
    resolvers: [
      cartResolvers,
      checkoutResolvers,
      discountResolvers,
      erasureResolvers,
      fulfilmentResolvers,
      nodeResolvers,
      orderResolvers,
      salesResolvers,
      shippingResolvers,
      taxResolvers,
      webhookResolvers,
    ],
    features: [
      moneyFeature,
      { erase: ({ userId, verifiedEmail }) => features.eraseCustomer(userId, verifiedEmail) },
    ],
    permissions: permissions(settings),
    database,
    context(request) {
      const orderById = loaderById(orderStore.byIds);
      return {
        ...features,
        orderById,
        failuresByWebhook: loaderByParent(webhookStore.failures, ({ payload }) => payload.webhookId),
        findNode: nodeFinder(request, { catalog, users, orderById }),
        hasBought: purchaseLoader(salesStore),
        salesByProduct: loaderById(salesStore.unitsSold),
        usesByDiscount: loaderById(discountStore.countUses),
      };
    },
    routes: (app) => stripe && addStripeWebhook(app, { service, stripe, settlement }),
  });
});
