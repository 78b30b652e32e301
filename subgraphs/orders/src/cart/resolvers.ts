import { payload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { sum } from '../pricing/arithmetic.ts';
import { totalsIn } from '../pricing/price.ts';
import { itemsOf, type CartView } from './view.ts';

const cartPayload = (change: Promise<CartView>) => payload(async () => ({ cart: await change }));

export const cartResolvers: Resolvers = {
  Query: {
    cart: (_, { id }, context) => context.carts.find(id, context),
  },
  Mutation: {
    addToCart: (_, { input }, context) => cartPayload(context.carts.add(input, context)),
    updateCartItem: (_, { cartId, itemId, quantity }, context) =>
      cartPayload(context.carts.setQuantity(cartId, itemId, quantity, context)),
    removeFromCart: (_, { cartId, itemId }, context) =>
      cartPayload(context.carts.remove(cartId, itemId, context)),
    clearCart: (_, { cartId }, context) => cartPayload(context.carts.clear(cartId, context)),
    updateCart: (_, { cartId, input }, context) => cartPayload(context.carts.update(cartId, input, context)),
    mergeCart: (_, { guestCartId }, context) =>
      cartPayload(context.mergeCart(guestCartId, viewerOf(context).id)),
  },
  Cart: {
    id: (cart) => cart._id,
    items: itemsOf,
    itemCount: ({ lines }) => sum(lines.map(({ quantity }) => quantity)),
    shippingMethod: async (cart) => (await cart.quote()).shipping.chosen?.method ?? null,
    shippingOptions: async (cart) => (await cart.quote()).shipping.options,
    totals: async (cart) => totalsIn(cart.currency, (await cart.quote()).totals),
    // GraphQL throws any Error that it finds as a value.
    problems: async (cart) =>
      (await cart.quote()).problems.map(({ code, field, message }) => ({ code, field, message })),
  },
};
