import { moneyFeature } from '@souk/commerce';
import {
  createChangeFeed,
  createOutbox,
  createPeer,
  eraseFrom,
  openDatabase,
  runService,
  serveSubgraph,
  type DeletedUser,
  type Feature,
} from '@souk/kit';
import { cartMergeFeature } from './cart-merge/feature.ts';
import { cartFeature } from './cart/feature.ts';
import { checkoutFeature } from './checkout/feature.ts';
import { discountsFeature } from './discounts/feature.ts';
import { erasureFeature } from './erasure/feature.ts';
import { fulfilmentFeature } from './fulfilment/feature.ts';
import { nodesFeature } from './nodes/feature.ts';
import { orderMailFeature } from './order-mail/feature.ts';
import { ordersFeature } from './orders/feature.ts';
import { paymentLimitsFeature } from './payment-limits/feature.ts';
import { paymentsFeature } from './payments/feature.ts';
import { permissions } from './permissions.ts';
import { pricingFeature } from './pricing/feature.ts';
import { ordersSettings } from './settings.ts';
import { settlementFeature } from './settlement/feature.ts';
import { shippingFeature } from './shipping/feature.ts';
import { stockFeature } from './stock/feature.ts';
import { taxFeature } from './tax/feature.ts';
import { unitsSoldFeature } from './units-sold/feature.ts';
import { webhooksFeature } from './webhooks/feature.ts';

await runService({ name: 'orders', defaultPort: 4002, settings: ordersSettings }, async (service) => {
  const catalog = createPeer(service, 'catalog', service.settings.SOUK_CATALOG_URL);
  const users = createPeer(service, 'users', service.settings.SOUK_USERS_URL);
  const database = await openDatabase(service);
  const outbox = createOutbox(service, database);
  const changes = createChangeFeed(service, database);
  const base = { service, database, outbox, changes };
  const eraseEverywhere = (user: DeletedUser) => eraseFrom(features, user);

  // What things cost
  const stock = stockFeature({ ...base, catalog });
  const tax = taxFeature(base);
  const shipping = shippingFeature(base);
  const discounts = discountsFeature(base);
  const pricing = pricingFeature({ stock, tax, shipping });

  // Buying
  const payments = await paymentsFeature(base);
  const cart = cartFeature({ ...base, stock, tax, shipping, discounts, pricing });
  const orders = ordersFeature({ ...base, stock });
  const paymentLimits = paymentLimitsFeature({ ...base, orders });
  const checkout = checkoutFeature({
    ...base,
    users,
    stock,
    discounts,
    pricing,
    payments,
    cart,
    orders,
    paymentLimits,
  });
  const cartMerge = cartMergeFeature({ ...base, discounts, pricing, cart, checkout });

  // After the sale
  const nodes = nodesFeature({ ...base, catalog, users, orders });
  const unitsSold = unitsSoldFeature({ ...base, orders });
  const fulfilment = fulfilmentFeature({ payments, orders });
  const settlement = settlementFeature({ ...base, payments, orders });
  const orderMail = await orderMailFeature({ ...base, orders });
  const webhooks = webhooksFeature({ ...base, orders });
  const erasure = erasureFeature({ ...base, orders, checkout, eraseEverywhere });

  const features: Feature[] = [
    outbox,
    changes,
    moneyFeature,
    stock,
    tax,
    shipping,
    discounts,
    cart,
    orders,
    paymentLimits,
    checkout,
    cartMerge,
    nodes,
    unitsSold,
    fulfilment,
    settlement,
    orderMail,
    webhooks,
    erasure,
  ];
  await serveSubgraph(service, {
    schemaFile: new URL('../schema.graphql', import.meta.url),
    database,
    permissions: permissions(service.settings, orders),
    features,
  });
});
