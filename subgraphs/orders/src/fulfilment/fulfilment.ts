import {
  hashSecret,
  isStaff,
  lineInput,
  optionalLineInput,
  parseInput,
  textInput,
  UserError,
  type Viewer,
} from '@souk/kit';
import { z } from 'zod';
import type { MutationCancelOrderArgs, RefundInput, ShipmentInput } from '../generated/resolvers.ts';
import { maySee } from '../orders/access.ts';
import { noSuchOrder, type OrderBook } from '../orders/order-book.ts';
import { refundedOf, type StoredOrder } from '../orders/order.ts';
import type { Providers } from '../payments/provider.ts';
import { MAX_LINES, quantityInput } from '../pricing/lines.ts';
import { refundMarkedPaid } from './refund-outcomes.ts';
import { refunded, type RefundWish } from './refunds.ts';
import { cancelled, cancelledByBuyer, completed, markedPaid, shipped, startedProcessing } from './steps.ts';

/** Keeps an order far below MongoDB's document limit. Cancelling is always possible. */
const MAX_REFUNDS = 500;

const reasonInput = textInput(500)
  .nullish()
  .transform((text) => text || undefined);

const shipmentInput = z.object({
  carrier: optionalLineInput(100),
  trackingNumber: optionalLineInput(100),
  trackingUrl: optionalLineInput(10_000),
});

const refundInput = z.object({
  idempotencyKey: lineInput(255),
  items: z
    .array(z.object({ itemId: z.string(), quantity: quantityInput }))
    .max(MAX_LINES, `must hold at most ${MAX_LINES} lines.`)
    .nullish(),
  reason: reasonInput,
});

function parseRefund(input: RefundInput): RefundWish {
  const { idempotencyKey, items, reason } = parseInput(refundInput, input);
  const wish = {
    items: items ?? [],
    shipping: input.shipping ?? false,
    restock: input.restock ?? false,
    // Left out unless set, as in the fingerprints that are stored.
    isManual: input.manual || undefined,
  };
  const request = { key: hashSecret(idempotencyKey), fingerprint: hashSecret(JSON.stringify(wish)) };
  return { ...wish, reason, request };
}

export type Fulfilment = ReturnType<typeof createFulfilment>;

/** What people do to an order after it is placed. */
export function createFulfilment(orders: OrderBook, providers: Providers) {
  function checkRefund(before: StoredOrder, after: StoredOrder): StoredOrder {
    if (after === before) return before;
    if (before.refunds.length >= MAX_REFUNDS && after.paymentStatus !== 'REFUNDED')
      throw new UserError('CONFLICT', `After ${MAX_REFUNDS} refunds, only all the rest can be refunded.`, [
        'id',
      ]);
    if (after.refunds.at(-1)?.isManual) return after;
    const amount = { minor: refundedOf(after) - refundedOf(before), currency: after.currency };
    const problem = providers.get(after.payment.provider)?.whyNotAmount?.(amount);
    if (problem)
      throw new UserError('INVALID_INPUT', `${problem} Refund other units with these.`, ['input', 'items']);
    return after;
  }

  return {
    markPaid: (id: string) => orders.change(id, markedPaid),
    startProcessing: (id: string) => orders.change(id, startedProcessing),
    complete: (id: string) => orders.change(id, completed),
    markRefundPaid: (id: string, refundId: string) =>
      orders.change(id, (order) => refundMarkedPaid(order, refundId)),

    ship(id: string, input: ShipmentInput) {
      const parcel = parseInput(shipmentInput, input);
      return orders.change(id, (order) => shipped(order, parcel));
    },

    cancel({ id, accessToken, ...given }: MutationCancelOrderArgs, viewer: Viewer | null) {
      const reason = parseInput(reasonInput, given.reason, ['reason']);
      return orders.change(id, (order) => {
        if (!maySee(order, viewer, accessToken)) throw noSuchOrder();
        return isStaff(viewer)
          ? cancelled(order, 'Cancelled by the shop.', reason)
          : cancelledByBuyer(order, reason);
      });
    },

    refund(id: string, input: RefundInput) {
      const wish = parseRefund(input);
      return orders.change(id, (order) => checkRefund(order, refunded(order, wish)));
    },
  };
}
