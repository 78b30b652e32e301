import type { Database } from '@souk/kit';
import type { StoredCart } from '../cart/store.ts';
import type { StoredCheckout } from '../checkout/store.ts';
import type { StoredOrder } from '../orders/order.ts';

export interface Person {
  customerId: string;
  cartId: string;
  /** Guest orders and carts under this address are theirs too. */
  email: string | undefined;
}

const NOBODY = {
  customerId: null,
  email: null,
  accessTokenHash: null,
  shippingAddress: null,
  billingAddress: null,
  notes: null,
};

const FREE_TEXT = {
  'history.$[].reason': true,
  'refunds.$[].reason': true,
  'shipments.$[].trackingNumber': true,
  'shipments.$[].trackingUrl': true,
} as const;

const BATCH_SIZE = 500;

export type ErasureStore = ReturnType<typeof createErasureStore>;

/** The one store that knows every place where this subgraph keeps something about a person. */
export function createErasureStore({ db, transaction }: Database) {
  const carts = db.collection<StoredCart>('carts');
  const checkouts = db.collection<StoredCheckout>('checkouts');
  const orders = db.collection<StoredOrder>('orders');
  const redemptions = db.collection<{ _id: string }>('redemptions');

  const ownedBy = ({ customerId, email }: Person, path = '') => ({
    $or: [
      { [`${path}customerId`]: customerId },
      ...(email ? [{ [`${path}customerId`]: null, [`${path}email`]: email }] : []),
    ],
  });

  return {
    eraseCarts: ({ cartId, email }: Person) =>
      carts.deleteMany({ $or: [{ _id: cartId }, ...(email ? [{ email, customerId: null }] : [])] }),

    /** A checkout under way must still end, so it stays, and places an order that is nobody's. */
    eraseOpenCheckouts: (person: Person) =>
      transaction(async (session) => {
        const theirs = { leaseUntil: { $gte: new Date(0) }, ...ownedBy(person, 'draft.') };
        const open = await checkouts.find(theirs, { session }).toArray();
        if (open.length === 0) return;
        const $set = Object.fromEntries(Object.keys(NOBODY).map((name) => [`draft.${name}`, null]));
        await checkouts.updateMany(
          theirs,
          { $set, $unset: { accessToken: true, fingerprint: true } },
          { session },
        );
        const orderIds = open.map(({ orderId }) => orderId);
        await redemptions.updateMany(
          { _id: { $in: orderIds } },
          { $unset: { buyerKeys: true } },
          { session },
        );
      }),

    /** Erases some of the person's orders, with their claims and uses of codes. False once none is left. */
    eraseSomeOrders: (person: Person) =>
      transaction(async (session) => {
        const found = await orders
          .find(ownedBy(person), { session, limit: BATCH_SIZE, projection: { checkoutId: true } })
          .toArray();
        if (found.length === 0) return false;
        const ids = { $in: found.map(({ _id }) => _id) };
        const claimIds = { $in: found.map(({ checkoutId }) => checkoutId) };
        await checkouts.deleteMany({ _id: claimIds, orderId: ids }, { session });
        await redemptions.updateMany({ _id: ids }, { $unset: { buyerKeys: true } }, { session });
        await orders.updateMany(
          { _id: ids },
          { $set: { ...NOBODY, updatedAt: new Date() }, $unset: FREE_TEXT, $inc: { version: 1 } },
          { session },
        );
        return true;
      }),
  };
}
