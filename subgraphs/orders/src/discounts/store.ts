import type { Money } from '@souk/commerce';
import { createPager, isDuplicateKey, NEWEST_FIRST, type Database, type Indexes } from '@souk/kit';
import type { ClientSession } from 'mongodb';

export interface StoredDiscount {
  _id: string;
  /** As staff typed it. */
  code: string;
  /** `code` as it is compared: `codeKeyOf`, or `caselessOf` if another code of format 1 has that key. */
  codeKey: string;
  /** In millionths. */
  percentOff: number | null;
  amountOff: Money | null;
  freeShipping: boolean;
  minSubtotal: Money | null;
  usageLimit: number | null;
  /** Null without a limit, so that orders with such a code never write to one document. */
  usesLeft: number | null;
  oncePerCustomer: boolean;
  startsAt: Date | null;
  endsAt: Date | null;
  createdAt: Date;
}

/** One order's use of a code. */
interface StoredRedemption {
  /** The order's id. */
  _id: string;
  discountId: string;
  /** For a once-per-customer code: hashes of the discount with the account, and with the e-mail address. */
  buyerKeys?: string[];
}

export const discountIndexes: Indexes = {
  discounts: [{ key: { codeKey: 1 }, unique: true }, { key: { createdAt: -1, _id: -1 } }],
  redemptions: [{ key: { discountId: 1 } }, { key: { buyerKeys: 1 }, unique: true, sparse: true }],
};

export type DiscountStore = ReturnType<typeof createDiscountStore>;

export function createDiscountStore({ db }: Database) {
  const discounts = db.collection<StoredDiscount>('discounts');
  const redemptions = db.collection<StoredRedemption>('redemptions');
  const pager = createPager(discounts);
  return {
    byCodeKeys: (keys: string[]) => discounts.find({ codeKey: { $in: keys } }).toArray(),
    list: () => pager({ name: 'discounts', filter: {}, sort: NEWEST_FIRST }),
    insert: (discount: StoredDiscount) => discounts.insertOne(discount),
    byId: (_id: string, session: ClientSession) => discounts.findOne({ _id }, { session }),
    replace: (discount: StoredDiscount, session: ClientSession) =>
      discounts.replaceOne({ _id: discount._id }, discount, { session }),
    usesOf: (discountId: string, session: ClientSession) =>
      redemptions.countDocuments({ discountId }, { session }),
    isCodeTaken: (error: unknown) => isDuplicateKey(error, 'codeKey'),
    remove: async (_id: string) => (await discounts.deleteOne({ _id })).deletedCount > 0,

    countUses: (discountIds: string[]) =>
      redemptions
        .aggregate<{ _id: string; count: number }>([
          { $match: { discountId: { $in: discountIds } } },
          { $group: { _id: '$discountId', count: { $sum: 1 } } },
        ])
        .toArray(),

    async takeUse(_id: string, session: ClientSession): Promise<boolean> {
      const guard = { _id, usesLeft: { $gt: 0 } };
      const { matchedCount } = await discounts.updateOne(guard, { $inc: { usesLeft: -1 } }, { session });
      // Its limit may have been lifted since the checkout read it.
      return matchedCount > 0 || (await discounts.findOne({ _id }, { session }))?.usesLeft === null;
    },
    addRedemption: (redemption: StoredRedemption, session: ClientSession) =>
      redemptions.insertOne(redemption, { session }),
    isBuyerTaken: (error: unknown) => isDuplicateKey(error, 'buyerKeys'),

    async forgetBuyers(orderIds: string[], session: ClientSession): Promise<void> {
      await redemptions.updateMany({ _id: { $in: orderIds } }, { $unset: { buyerKeys: true } }, { session });
    },

    async removeRedemption(orderId: string, session: ClientSession): Promise<void> {
      const redemption = await redemptions.findOneAndDelete({ _id: orderId }, { session });
      if (!redemption) return;
      const ifLimited = { _id: redemption.discountId, usesLeft: { $gte: 0 } };
      await discounts.updateOne(ifLimited, { $inc: { usesLeft: 1 } }, { session });
    },
  };
}
