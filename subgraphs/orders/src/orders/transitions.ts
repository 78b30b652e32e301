import { UserError } from '@souk/kit';
import type { StoredActor, OrderChange, OrderDraft, OrderStatus, StoredOrder } from './order.ts';
import { orderTerms } from './search.ts';

/** Every status that may follow each status. Only `reopened` goes another way. */
const TRANSITIONS: Record<OrderStatus, OrderStatus[]> = {
  PENDING: ['CONFIRMED', 'CANCELLED'],
  CONFIRMED: ['PROCESSING', 'SHIPPED', 'DELIVERED', 'CANCELLED', 'REFUNDED'],
  PROCESSING: ['SHIPPED', 'DELIVERED', 'CANCELLED', 'REFUNDED'],
  SHIPPED: ['DELIVERED', 'REFUNDED'],
  DELIVERED: ['REFUNDED'],
  CANCELLED: [],
  REFUNDED: [],
};

/** Paid for, and neither cancelled nor wholly refunded. */
export const SOLD: OrderStatus[] = ['CONFIRMED', 'PROCESSING', 'SHIPPED', 'DELIVERED'];

/** Yet to be shipped or handed over, so it needs its buyer's addresses. */
export const UNFULFILLED: OrderStatus[] = ['PENDING', 'CONFIRMED', 'PROCESSING'];

export const invalidTransition = (message: string) => new UserError('INVALID_TRANSITION', message, ['id']);

/** The order with one more entry in its history. */
export const noted = (order: StoredOrder, message: string, reason?: string): StoredOrder => ({
  ...order,
  history: [...order.history, { at: new Date(), status: order.status, message, reason }],
});

/** `after`, with `actor` on each entry that it has gained since `before`. */
export function doneBy(actor: StoredActor, before: StoredOrder, after: StoredOrder): StoredOrder {
  if (after === before) return before;
  const gained = after.history.slice(before.history.length).map((entry) => ({ ...entry, actor }));
  return { ...after, history: [...before.history, ...gained] };
}

export function moveTo(
  order: StoredOrder,
  status: OrderStatus,
  message: string,
  reason?: string,
): StoredOrder {
  if (!TRANSITIONS[order.status].includes(status))
    throw invalidTransition(`Order ${order.number} is ${order.status}, so it cannot become ${status}.`);
  return noted({ ...order, status }, message, reason);
}

/** A `REFUNDED` order at the status that it had before. Any other as it is. */
export function reopened(order: StoredOrder): StoredOrder {
  if (order.status !== 'REFUNDED') return order;
  const before = order.history.findLast(({ status }) => status !== 'REFUNDED');
  return { ...order, status: before?.status ?? 'CONFIRMED' };
}

export const confirmed = (order: StoredOrder): StoredOrder => ({
  ...moveTo(order, 'CONFIRMED', order.totals.total > 0 ? 'Payment received.' : 'Nothing to pay.'),
  paymentStatus: 'COMPLETED',
});

export function newOrder(
  { placedBy = { kind: 'BUYER' }, ...draft }: OrderDraft,
  { isPaid, ...names }: { number: string; checkoutId: string; isPaid: boolean },
): StoredOrder {
  const now = new Date();
  const order: StoredOrder = {
    ...draft,
    ...names,
    status: 'PENDING',
    paymentStatus: 'PENDING',
    refunds: [],
    shipments: [],
    history: [],
    searchTerms: orderTerms(draft, names.number),
    version: 1,
    statusVersion: 1,
    createdAt: now,
    updatedAt: now,
  };
  const pending = doneBy(placedBy, order, noted(order, 'Order placed.'));
  return isPaid ? confirmed(pending) : pending;
}

/** Whether this change ended the wait for payment with `status`. An order that is paid at checkout counts. */
export const leftPendingAs = (status: OrderStatus, { before, after }: OrderChange): boolean =>
  (before?.status ?? 'PENDING') === 'PENDING' && after.status === status;
