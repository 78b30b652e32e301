import { isDuplicateKey, newId, type Database, type Indexes } from '@souk/kit';
import type { ClientSession, Filter, UpdateFilter } from 'mongodb';
import { MAX_LINES, MAX_QUANTITY } from '../pricing/lines.ts';
import type { StockLine } from '../stock/stock.ts';
import type { CartLine, StoredCart } from './cart.ts';

interface PlacedFromCart {
  _id: string;
  items: StockLine[];
  discountCode: string | null;
}

export const cartIndexes: Indexes = {
  carts: [
    { key: { expiresAt: 1 }, expireAfterSeconds: 0 },
    { key: { email: 1 }, partialFilterExpression: { email: { $gt: '' } } },
    { key: { usedBy: 1 }, sparse: true },
  ],
};

export type CartStore = ReturnType<typeof createCartStore>;

export function createCartStore({ db }: Database, lifetimeSeconds: number) {
  const carts = db.collection<StoredCart>('carts');
  // MongoDB deletes expired documents up to a minute late.
  const live = (_id: string) => ({ _id, expiresAt: { $gt: new Date() } });
  const touched = () => ({ revision: newId('cr'), expiresAt: new Date(Date.now() + lifetimeSeconds * 1000) });

  /** One atomic update. Null if the cart is gone or `guard` does not hold. */
  const change = (
    _id: string,
    guard: Filter<StoredCart>,
    update: UpdateFilter<StoredCart>,
    session?: ClientSession,
  ) =>
    carts.findOneAndUpdate(
      { ...live(_id), ...guard },
      { ...update, $set: { ...update.$set, ...touched() } },
      { returnDocument: 'after', session },
    );

  return {
    byId: (_id: string, session?: ClientSession) => carts.findOne(live(_id), { session }),

    /** Takes the place of an expired cart with the same id. Null if there is a live one. */
    async start(
      cart: Pick<StoredCart, '_id' | 'customerId' | 'currency' | 'lines'>,
    ): Promise<StoredCart | null> {
      const started = {
        ...cart,
        email: null,
        shippingAddress: null,
        shippingMethodId: null,
        discountCode: null,
        generation: newId('gen'),
        mergedFrom: [],
        ...touched(),
      };
      try {
        await carts.replaceOne({ _id: cart._id, expiresAt: { $lte: new Date() } }, started, { upsert: true });
        return started;
      } catch (error) {
        if (isDuplicateKey(error)) return null;
        throw error;
      }
    },

    addLine: (_id: string, currency: string, line: CartLine) =>
      change(
        _id,
        {
          $or: [{ currency }, { lines: { $size: 0 } }],
          'lines.variantId': { $ne: line.variantId },
          [`lines.${MAX_LINES - 1}`]: { $exists: false },
        },
        { $push: { lines: line }, $set: { currency } },
      ),
    addUnits: (_id: string, id: string, units: number) =>
      change(
        _id,
        { lines: { $elemMatch: { id, quantity: { $lte: MAX_QUANTITY - units } } } },
        { $inc: { 'lines.$.quantity': units } },
      ),
    setQuantity: (_id: string, id: string, quantity: number) =>
      change(_id, { 'lines.id': id }, { $set: { 'lines.$.quantity': quantity } }),
    removeLine: (_id: string, id: string) => change(_id, { 'lines.id': id }, { $pull: { lines: { id } } }),
    set: (_id: string, fields: Partial<Omit<StoredCart, '_id'>>, session?: ClientSession) =>
      change(_id, {}, { $set: fields }, session),

    addUser: (_id: string, customerId: string) =>
      carts.updateOne({ _id }, { $addToSet: { usedBy: customerId } }),
    takeGuestCart: (_id: string, session: ClientSession) =>
      carts.findOneAndDelete({ ...live(_id), customerId: null }, { session }),

    async removeAllOf(customer: { id: string; cartId: string; emails: string[] }): Promise<void> {
      await carts.deleteMany({ $or: [{ _id: customer.cartId }, { usedBy: customer.id }] });
      for (const email of customer.emails) await carts.deleteMany({ email, customerId: null });
    },
    async removeGuestCarts(ids: string[], session: ClientSession): Promise<void> {
      await carts.deleteMany({ _id: { $in: ids }, customerId: null }, { session });
    },

    /** Takes out the units and the code that were ordered, and leaves any that were added during checkout. */
    async removeOrdered(ordered: { cartId: string; order: PlacedFromCart }[], session: ClientSession) {
      const updates = ordered.map(({ cartId, order }) => {
        const isUsed = { $eq: ['$discountCode', { $literal: order.discountCode }] };
        const discountCode = { $cond: [isUsed, null, '$discountCode'] };
        const $set = { lines: linesWithout(order.items), discountCode, generation: order._id };
        return { updateOne: { filter: { _id: cartId }, update: [{ $set }] } };
      });
      if (updates.length > 0) await carts.bulkWrite(updates, { session });
    },
  };
}

/** An aggregation expression for a cart's lines, less these units. */
function linesWithout(ordered: StockLine[]) {
  const variantIds = { $literal: ordered.map(({ variantId }) => variantId) };
  // A line that was not ordered is at index -1, which is the closing zero.
  const quantities = [...ordered.map(({ quantity }) => quantity), 0];
  const orderedUnits = { $arrayElemAt: [quantities, { $indexOfArray: [variantIds, '$$this.variantId'] }] };
  const quantity = { $subtract: ['$$this.quantity', orderedUnits] };
  const reduced = { $map: { input: '$lines', in: { $mergeObjects: ['$$this', { quantity }] } } };
  return { $filter: { input: reduced, cond: { $gt: ['$$this.quantity', 0] } } };
}
