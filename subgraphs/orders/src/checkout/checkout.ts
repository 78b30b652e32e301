import { unavailable, UserError, UserErrors } from '@souk/kit';
import type { OrdersService } from '../settings.ts';
import { setTimeout as sleep } from 'node:timers/promises';
import { customerIdOf, type Caller } from '../buyer.ts';
import { useCart } from '../cart/ownership.ts';
import type { CartStore } from '../cart/store.ts';
import { basketOf } from '../cart/view.ts';
import type { Codes } from '../discounts/codes.ts';
import type { CheckoutInput, PlaceOrderInput } from '../generated/resolvers.ts';
import type { Admission, PaymentLimits } from '../limits/payment-limits.ts';
import type { OrderBook } from '../orders/order-book.ts';
import { remoteOf, type Providers } from '../payments/provider.ts';
import { emptyCart, type Plan, type PlanOrder } from './draft.ts';
import { cartRequest, directRequest, type CheckoutRequest } from './request.ts';
import { userErrorsIn, type Placed, type Saga } from './saga.ts';
import type { CheckoutStore, OpenCheckout, StoredCheckout } from './store.ts';
import type { TokenSeal } from './token-seal.ts';

const stillRunning = () =>
  unavailable('This checkout is still being completed. Send the same request again.');

const hasCode = (error: unknown, code: UserError['code']) =>
  userErrorsIn(error)?.some((each) => each.code === code) === true;

/** Ends an admission by what came of its saga. */
async function tallied(running: Promise<Placed | undefined>, admission: Admission) {
  const placed = await running.catch(async (error: unknown) => {
    await (hasCode(error, 'PAYMENT_DECLINED') ? admission.count() : admission.withdraw());
    throw error;
  });
  await (placed?.order.status === 'PENDING' ? admission.count() : admission.withdraw());
  return placed;
}

export type Checkout = ReturnType<typeof createCheckout>;

/** Makes a checkout happen once: the request that claims the key runs the saga, and each repeat waits for it. */
export function createCheckout(needs: {
  service: OrdersService;
  store: CheckoutStore;
  carts: CartStore;
  orders: OrderBook;
  providers: Providers;
  planOrder: PlanOrder;
  saga: Saga;
  codes: Codes;
  limits: PaymentLimits;
  tokenSeal: TokenSeal;
}) {
  const { service, store, carts, orders, providers, planOrder, saga, codes, limits, tokenSeal } = needs;
  // Less than the gateway's patience, so that the caller hears what to do.
  const patienceMs = service.settings.SOUK_SUBGRAPH_TIMEOUT_MS * 0.8;

  /** The claim once this attempt has ended, or null if another has already taken its place. */
  async function endOf(attempt: StoredCheckout, deadline: number): Promise<StoredCheckout | null> {
    let claim: StoredCheckout | null = attempt;
    for (let wait = 25; claim?.state === 'running' || claim?.state === 'stalled'; wait *= 1.5) {
      if (Date.now() > deadline) throw stillRunning();
      await sleep(Math.min(wait, 400));
      claim = await store.byId(attempt._id);
      if (claim?.orderId !== attempt.orderId) return null;
    }
    return claim;
  }

  async function resultOf({ orderId, sealedToken }: StoredCheckout): Promise<Placed> {
    const order = await orders.byId(orderId);
    if (!order) throw new Error(`The checkout of ${orderId} is placed, but has no order.`);
    const { provider, reference } = order.payment;
    // Stripe asks that a client secret not be stored.
    const outcome =
      order.status === 'PENDING' && reference
        ? await remoteOf(providers, provider).check(reference)
        : undefined;
    const paymentClientSecret = outcome?.status === 'pending' ? outcome.clientSecret : undefined;
    return { order, accessToken: sealedToken && tokenSeal.open(sealedToken), paymentClientSecret };
  }

  /** Answers as the claim's own request did. Undefined if that leaves this request free to start over. */
  async function repeatOf(claim: StoredCheckout, request: CheckoutRequest, deadline: number) {
    const isSame = claim.fingerprint === request.fingerprint;
    if (!isSame && request.hasOwnKey) {
      const message = 'This idempotency key was used with other input. Use a new key for a new order.';
      throw new UserError('IDEMPOTENCY_KEY_REUSED', message, ['input', 'idempotencyKey']);
    }
    const ended = await endOf(claim, deadline);
    if (ended?.state === 'placed') {
      if (!isSame) throw emptyCart();
      return resultOf(ended);
    }
    if (!isSame || !ended?.errors?.length) return undefined;
    throw new UserErrors(ended.errors.map(({ code, message, field }) => new UserError(code, message, field)));
  }

  async function standingClaim({ claimId }: CheckoutRequest): Promise<StoredCheckout | undefined> {
    const claim = claimId ? await store.byId(claimId) : null;
    return claim && claim.state !== 'failed' ? claim : undefined;
  }

  /** Undefined if the request has ended nothing, and is to start over. */
  async function claimAndRun(request: CheckoutRequest, plan: Plan, admission: Admission, deadline: number) {
    const mine = claimFor(request, plan, tokenSeal);
    if (await store.claim(mine))
      return (await tallied(saga.run(mine, plan), admission)) ?? repeatOf(mine, request, deadline);
    await admission.withdraw();
    const claim = await standingClaim(request);
    if (claim) return repeatOf(claim, request, deadline);

    // The cart is being checked out under another key, or was merged. What is left is known once that has ended.
    const rival = mine.cartTurn && (await store.byCartTurn(mine.cartTurn));
    if (rival) await endOf(rival, deadline);
    return undefined;
  }

  async function attempt(request: CheckoutRequest, deadline: number): Promise<Placed | undefined> {
    const { caller } = request;
    // Planning comes before the claim, so that a first request costs no read to learn that it is the first.
    let plan: Plan, admission: Admission;
    try {
      plan = await planOrder(request);
      if (plan.discount?.oncePerCustomer) await codes.countGuesses(caller, 0);
      admission = await limits.admit(plan.draft, caller, deadline);
    } catch (error) {
      // The first request may be the very reason: it emptied the cart, took the last unit or filled a limit.
      const claim = await standingClaim(request);
      if (claim) return repeatOf(claim, request, deadline);
      throw error;
    }

    return claimAndRun(request, plan, admission, deadline).catch(async (error: unknown) => {
      // Which of the two it is tells whether the e-mail address, which can be anyone's, has used the code.
      const isTelling = hasCode(error, 'DISCOUNT_NOT_APPLICABLE') || hasCode(error, 'PAYMENT_DECLINED');
      if (isTelling && plan.discount?.oncePerCustomer) await codes.countGuesses(caller, 1);
      throw error;
    });
  }

  async function complete(readRequest: () => CheckoutRequest | Promise<CheckoutRequest>): Promise<Placed> {
    const deadline = Date.now() + patienceMs;
    do {
      const placed = await attempt(await readRequest(), deadline);
      if (placed) return placed;
    } while (Date.now() < deadline);
    throw stillRunning();
  }

  return {
    ofCart: (input: CheckoutInput, caller: Caller) =>
      complete(async () => {
        const cart = await useCart(carts, input.cartId, caller);
        const request = cartRequest(input, cart, caller);
        if (cart) return { ...request, currency: cart.currency, lines: basketOf(cart).lines };
        // A customer who has no cart has an empty one.
        const isOwn = input.cartId == null && customerIdOf(caller) !== null;
        return {
          ...request,
          cart: isOwn ? undefined : null,
          currency: service.settings.SOUK_CURRENCY,
          lines: [],
        };
      }),

    ofItems: (input: PlaceOrderInput, caller: Caller) =>
      complete(() => directRequest(input, service.settings.SOUK_CURRENCY, caller)),
  };
}

function claimFor(
  { claimId, fingerprint, cart }: CheckoutRequest,
  { draft, accessToken }: Plan,
  tokenSeal: TokenSeal,
): OpenCheckout {
  if (!claimId) throw new Error('A checkout with something to order has a key.');
  return {
    _id: claimId,
    state: 'running',
    orderId: draft._id,
    fingerprint,
    cartId: cart?._id,
    cartTurn: cart?.turn,
    sealedToken: accessToken && tokenSeal.seal(accessToken),
    draft,
  };
}
