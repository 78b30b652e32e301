import { emailSpellings } from '@souk/commerce';
import { hashSecret, type Service } from '@souk/kit';
import { callerKey, rateLimited, secondsUntil, type Counters } from '@souk/kit/internal';
import type { ClientSession } from 'mongodb';
import type { Caller } from '../buyer.ts';
import type { OrderDraft } from '../orders/order.ts';
import { caselessOf, codeKeyOf } from './code-keys.ts';
import { notApplicable, type TypedCode } from './conditions.ts';
import type { DiscountStore, StoredDiscount } from './store.ts';

export const MAX_CODE_LENGTH = 64;

const UNKNOWN_CODES = { max: 20, window: 15 * 60 };

export type Codes = ReturnType<typeof createCodes>;

/** Discount codes as buyers meet them: looked up, used by an order, and given back. */
export function createCodes({ settings }: Service, store: DiscountStore, counters: Counters) {
  const limit = settings.SOUK_FIELD_RATE_LIMITS.get('discountCode') ?? UNKNOWN_CODES;

  async function find(text: string | null): Promise<TypedCode | null> {
    if (!text) return null;
    const closest = caselessOf(text);
    const found = await store.byCodeKeys([closest, codeKeyOf(text)]);
    return { text, discount: found.find(({ codeKey }) => codeKey === closest) ?? found[0] ?? null };
  }

  /** Throws once the caller has made too many. Adding none only checks. */
  async function countGuesses({ viewer, clientAddress }: Caller, guesses: number): Promise<void> {
    if (!settings.SOUK_RATE_LIMIT) return;
    const key = `discountCode ${callerKey(viewer, clientAddress)}`;
    const { count, resetAt } = await counters.add(key, guesses, limit.window);
    if (count > limit.max)
      throw rateLimited(
        'failed tries of discount codes (discountCode in SOUK_FIELD_RATE_LIMITS)',
        secondsUntil(resetAt),
      );
  }

  return {
    /** For a code that a cart has already accepted. */
    find,
    countGuesses,

    /** Only unknown codes count against the caller, but past the limit a right guess is refused like a wrong one. */
    async tryCode(text: string, caller: Caller): Promise<TypedCode | null> {
      const code = await find(text);
      await countGuesses(caller, code?.discount ? 0 : 1);
      return code;
    },

    async redeem(discount: StoredDiscount, order: OrderDraft, session: ClientSession): Promise<void> {
      const { _id: discountId, code } = discount;
      if (discount.usesLeft !== null && !(await store.takeUse(discountId, session)))
        throw notApplicable(code, 'is used up');
      const buyers = [order.customerId, ...(order.email ? emailSpellings(order.email) : [])].filter(
        (buyer) => buyer !== null,
      );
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
