import { emailSpellings } from '@souk/commerce';
import { hashSecret, type Service, type UserError } from '@souk/kit';
import { callerKey, rateLimited, secondsUntil, type Counters } from '@souk/kit/internal';
import type { ClientSession } from 'mongodb';
import type { Caller } from '../buyer.ts';
import { caselessOf, codeKeyOf } from './code-keys.ts';
import { notApplicable, type TypedCode } from './conditions.ts';
import type { DiscountStore, StoredDiscount } from './store.ts';

export const MAX_CODE_LENGTH = 64;

const UNKNOWN_CODES = { max: 20, window: 15 * 60 };

interface OrderWithCode {
  _id: string;
  customerId: string | null;
  email: string | null;
  discountCode: string | null;
}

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
    forgetBuyers: store.forgetBuyers,

    /** Only unknown codes count against the caller, but past the limit a right guess is refused like a wrong one. */
    async tryCode(text: string, caller: Caller): Promise<TypedCode | null> {
      const code = await find(text);
      await countGuesses(caller, code?.discount ? 0 : 1);
      return code;
    },

    /** Throws if the caller may no longer find out whether a buyer has used this code. */
    async checkProbes(discount: StoredDiscount | undefined, caller: Caller): Promise<void> {
      if (discount?.oncePerCustomer) await countGuesses(caller, 0);
    },

    /** Whether the code or the payment was refused tells if an e-mail address, which can be anyone's, has used the code. */
    async countProbe(
      discount: StoredDiscount | undefined,
      caller: Caller,
      refusal: UserError[],
    ): Promise<void> {
      const isTelling = refusal.some(
        ({ code }) => code === 'DISCOUNT_NOT_APPLICABLE' || code === 'PAYMENT_DECLINED',
      );
      if (isTelling && discount?.oncePerCustomer) await countGuesses(caller, 1);
    },

    async redeem(discount: StoredDiscount, order: OrderWithCode, session: ClientSession): Promise<void> {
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
    async giveBack(order: OrderWithCode, session: ClientSession): Promise<void> {
      if (order.discountCode) await store.removeRedemption(order._id, session);
    },
  };
}
