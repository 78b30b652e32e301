import { unavailable, UserError, UserErrors, type Service } from '@souk/kit';
import { setTimeout as sleep } from 'node:timers/promises';
import { customerIdOf, type Caller } from '../buyer.ts';
import { findCart } from '../cart/ownership.ts';
import type { CartStore } from '../cart/store.ts';
import { basketOf } from '../cart/view.ts';
import type { CheckoutInput, PlaceOrderInput } from '../generated/resolvers.ts';
import type { OrderBook } from '../orders/order-book.ts';
import { remoteOf, type Providers } from '../payments/provider.ts';
import { emptyCart, type Plan, type PlanOrder } from './draft.ts';
import { cartRequest, directRequest, type CheckoutRequest } from './request.ts';
import type { Placed, Saga } from './saga.ts';
import type { CheckoutStore, OpenCheckout, StoredCheckout } from './store.ts';

const stillRunning = () =>
  unavailable('This checkout is still being completed. Send the same request again.');

export type Checkout = ReturnType<typeof createCheckout>;

/** Makes a checkout happen once: the request that claims the key runs the saga, and each repeat waits for it. */
export function createCheckout(needs: {
  service: Service;
  store: CheckoutStore;
  carts: CartStore;
  orders: OrderBook;
  providers: Providers;
  planOrder: PlanOrder;
  saga: Saga;
}) {
  const { service, store, carts, orders, providers, planOrder, saga } = needs;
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

  async function resultOf({ orderId, accessToken }: StoredCheckout): Promise<Placed> {
    const order = await orders.byId(orderId);
    if (!order) throw new Error(`The checkout of ${orderId} is placed, but has no order.`);
    const { provider, reference } = order.payment;
    // Stripe asks that a client secret not be stored.
    const outcome =
      order.status === 'PENDING' && reference
        ? await remoteOf(providers, provider).check(reference)
        : undefined;
    const paymentClientSecret = outcome?.status === 'pending' ? outcome.clientSecret : undefined;
    return { order, accessToken, paymentClientSecret };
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

  async function attempt(request: CheckoutRequest, deadline: number): Promise<Placed | undefined> {
    // Planning comes before the claim, so that a first request costs no read to learn that it is the first.
    let plan: Plan;
    try {
      plan = await planOrder(request);
    } catch (error) {
      // The first request may be the very reason: it emptied the cart, or took the last unit.
      const claim = await standingClaim(request);
      if (claim) return repeatOf(claim, request, deadline);
      throw error;
    }

    const mine = claimFor(request, plan);
    if (await store.claim(mine)) return (await saga.run(mine, plan)) ?? repeatOf(mine, request, deadline);
    const claim = await standingClaim(request);
    if (claim) return repeatOf(claim, request, deadline);

    // The cart is being checked out under another key. What is left of it is known once that has ended.
    const rival = mine.cartTurn && (await store.byCartTurn(mine.cartTurn));
    if (rival) await endOf(rival, deadline);
    return undefined;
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
        const cart = await findCart(carts, input.cartId, caller);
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
): OpenCheckout {
  if (!claimId) throw new Error('A checkout with something to order has a key.');
  return {
    _id: claimId,
    state: 'running',
    orderId: draft._id,
    fingerprint,
    cartId: cart?._id,
    cartTurn: cart?.turn,
    accessToken,
    draft,
  };
}
