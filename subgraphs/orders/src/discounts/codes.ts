import { callerKey, hashSecret, rateLimited, secondsUntil, type Counters, type Service } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { Caller } from '../buyer.ts';
import type { OrderDraft } from '../orders/order.ts';
import { codeKeyOf, notApplicable, type TypedCode } from './conditions.ts';
import type { DiscountStore, StoredDiscount } from './store.ts';

export const MAX_CODE_LENGTH = 64;

const UNKNOWN_CODES = { max: 20, window: 15 * 60 };

export type Codes = ReturnType<typeof createCodes>;

/** Discount codes as buyers meet them: looked up, used by an order, and given back. */
export function createCodes({ settings }: Service, store: DiscountStore, counters: Counters) {
  const limit = settings.SOUK_FIELD_RATE_LIMITS.get('discountCode') ?? UNKNOWN_CODES;

  const find = async (text: string | null): Promise<TypedCode | null> =>
    text ? { text, discount: await store.byCodeKey(codeKeyOf(text)) } : null;

  return {
    /** For a code that a cart has already accepted. */
    find,

    /** Only unknown codes count against the caller, but past the limit a right guess is refused like a wrong one. */
    async tryCode(text: string, { viewer, clientAddress }: Caller): Promise<TypedCode | null> {
      const code = await find(text);
      if (!settings.SOUK_RATE_LIMIT) return code;
      const key = `discountCode ${callerKey(viewer, clientAddress)}`;
      const { count, resetAt } = await counters.add(key, code?.discount ? 0 : 1, limit.window);
      if (count > limit.max) throw rateLimited('unknown discount codes', secondsUntil(resetAt));
      return code;
    },

    async redeem(discount: StoredDiscount, order: OrderDraft, session: ClientSession): Promise<void> {
      const { _id: discountId, code } = discount;
      if (discount.usesLeft !== null && !(await store.takeUse(discountId, session)))
        throw notApplicable(code, 'is used up');
      const buyers = [order.customerId, order.email].filter((buyer) => buyer !== null);
      const buyerKeys = discount.oncePerCustomer
        ? buyers.map((buyer) => hashSecret(`${discountId} ${buyer}`))
        : undefined;
      await store
        .addRedemption({ _id: order._id, discountId, buyerKeys }, session)
        .catch((error: unknown) => {
          throw store.isBuyerTaken(error) ? notApplicable(code, 'can be used only once per customer') : error;
        });
    },

    /** Changes nothing for an order that holds no use. */
    async giveBack(order: OrderDraft, session: ClientSession): Promise<void> {
      if (order.discountCode) await store.removeRedemption(order._id, session);
    },
  };
}
