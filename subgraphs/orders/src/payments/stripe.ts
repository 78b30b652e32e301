import { StartupError, unavailable, UserError, type Money } from '@souk/kit';
import type Stripe from 'stripe';
import type { OrdersService } from '../settings.ts';
import type { Outcome, PaymentProvider, RemotePayments } from './provider.ts';
import { toStripeAmount, whyNotStripeAmount } from './stripe-amounts.ts';

/** The SDK is large, so a shop without Stripe never loads it. */
export async function connectToStripe({ settings }: OrdersService): Promise<Stripe | undefined> {
  if (!settings.SOUK_STRIPE_SECRET_KEY) return undefined;
  if (!settings.SOUK_STRIPE_WEBHOOK_SECRET)
    throw new StartupError('SOUK_STRIPE_WEBHOOK_SECRET must be set beside SOUK_STRIPE_SECRET_KEY.');
  const { default: Client } = await import('stripe');
  const { hostname, port, protocol } = new URL(settings.SOUK_STRIPE_API_URL);
  const isPlain = protocol === 'http:';
  return new Client(settings.SOUK_STRIPE_SECRET_KEY, {
    host: hostname,
    port: port || (isPlain ? 80 : 443),
    protocol: isPlain ? 'http' : 'https',
    timeout: settings.SOUK_STRIPE_TIMEOUT_MS,
    maxNetworkRetries: 2,
    telemetry: false,
  });
}

function outcomeOf({ status, client_secret, last_payment_error }: Stripe.PaymentIntent): Outcome {
  if (status === 'succeeded') return { status: 'paid' };
  if (status === 'requires_action') return { status: 'pending', clientSecret: client_secret ?? undefined };
  if (status === 'canceled' || status === 'requires_payment_method')
    return { status: 'declined', message: last_payment_error?.message ?? 'The payment was not completed.' };
  return { status: 'pending' };
}

/** The SDK puts the request's id before Stripe's message, which is written for the buyer. */
const reasonOf = ({ message }: Stripe.errors.StripeError) => message.replace(/^\[req_\w+\] /, '');

function amountOf(money: Money): number {
  const amount = toStripeAmount(money);
  if (amount === undefined) throw new Error(whyNotStripeAmount(money));
  return amount;
}

export function stripeProvider({ log }: OrdersService, stripe: Stripe): PaymentProvider {
  const { paymentIntents, refunds, errors } = stripe;

  /** Stripe's message may quote the request or a part of the key, so it goes to the log alone. */
  function unanswered(err: unknown): never {
    log.warn({ err }, 'Stripe gave no usable answer');
    throw unavailable('The payment provider is unavailable. Send the same request again.');
  }

  /** For `catch`: an answer that says no. Anything else leaves the outcome unknown. */
  function refusal(error: unknown): { refusal: Stripe.errors.StripeError } {
    const isRefusal =
      error instanceof errors.StripeCardError || error instanceof errors.StripeInvalidRequestError;
    return isRefusal ? { refusal: error } : unanswered(error);
  }

  const check = async (reference: string) =>
    outcomeOf(await paymentIntents.retrieve(reference).catch(unanswered));

  const remote: RemotePayments = {
    check,

    async open({ orderId, amount }) {
      const intent = {
        amount: amountOf(amount),
        currency: amount.currency.toLowerCase(),
        automatic_payment_methods: { enabled: true, allow_redirects: 'never' as const },
        metadata: { orderId },
      };
      const answer = await paymentIntents.create(intent, { idempotencyKey: orderId }).catch(refusal);
      // The least amount depends on the account's settlement currency, so Stripe is the judge of it.
      if ('refusal' in answer)
        throw new UserError('PAYMENT_DECLINED', reasonOf(answer.refusal), ['input', 'payment']);
      return answer.id;
    },

    async cancel(reference) {
      const answer = await paymentIntents.cancel(reference).catch(refusal);
      if (!('refusal' in answer)) return outcomeOf(answer);
      const intent = await paymentIntents.retrieve(reference).catch(unanswered);
      // It was processing a moment ago and has failed since, so it could still be confirmed again.
      if (intent.status === 'requires_payment_method') return unanswered(answer.refusal);
      return outcomeOf(intent);
    },

    async refund({ reference: payment_intent, orderId, refundId, amount }) {
      // Stripe may forget an idempotency key after a day, and an outage can last longer.
      const earlier = await refunds
        .list({ payment_intent, limit: 100 })
        .autoPagingToArray({ limit: 1000 })
        .catch(unanswered);
      const refund = { payment_intent, amount: amountOf(amount), metadata: { orderId, refundId } };
      const answer =
        earlier.find(({ metadata }) => metadata?.refundId === refundId) ??
        (await refunds.create(refund, { idempotencyKey: refundId }).catch(refusal));
      return { failure: 'refusal' in answer ? reasonOf(answer.refusal) : refundFailure(answer) };
    },
  };

  return {
    remote,
    whyNotAmount: whyNotStripeAmount,
    whyNotToken: (token = '') =>
      /^\w{1,255}$/.test(token) ? undefined : 'The token must be the id of a Stripe PaymentMethod.',

    async pay({ orderId, reference = '', token }) {
      const answer = await paymentIntents
        .confirm(
          reference,
          { payment_method: token, use_stripe_sdk: true },
          { idempotencyKey: `${orderId}-confirm` },
        )
        .catch(refusal);
      if (!('refusal' in answer)) return outcomeOf(answer);
      if (answer.refusal.code === 'payment_intent_unexpected_state') return check(reference);
      return { status: 'declined', message: reasonOf(answer.refusal) };
    },
  };
}

export const refundFailure = ({ status, failure_reason }: Stripe.Refund): string | undefined =>
  status === 'failed' || status === 'canceled' ? (failure_reason ?? status) : undefined;
