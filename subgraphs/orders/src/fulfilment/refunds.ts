import { newId, toDecimal, UserError } from '@souk/kit';
import type { OrderItem, Refund, StoredOrder } from '../orders/order.ts';
import { invalidTransition, moveTo, noted, SOLD } from '../orders/transitions.ts';
import { fractionOf, sum } from '../pricing/arithmetic.ts';

export type RefundWish = Pick<Refund, 'items' | 'shipping' | 'restock' | 'reason' | 'request'>;

export const refundedOf = ({ refunds }: StoredOrder): number => sum(refunds.map(({ amount }) => amount));

/** What was paid for the units refunded so far. It depends only on their number, so no order of refunds drifts. */
const refundedOn = ({ total, refundedQuantity, quantity }: OrderItem) =>
  fractionOf(total, refundedQuantity, quantity);

/** Shipping with its tax, unless it was refunded. */
const shippingLeft = ({ totals, items, refunds }: StoredOrder) =>
  refunds.some(({ shipping }) => shipping) ? 0 : totals.total - sum(items.map(({ total }) => total));

const unitsLeft = ({ items }: StoredOrder) =>
  items
    .map(({ id, quantity, refundedQuantity }) => ({ itemId: id, quantity: quantity - refundedQuantity }))
    .filter(({ quantity }) => quantity > 0);

const describe = ({ currency }: StoredOrder, minor: number) =>
  `${toDecimal({ minor, currency })} ${currency}`;

function withRefund(order: StoredOrder, wish: RefundWish): StoredOrder {
  const items = order.items.map((item) => ({ ...item }));
  for (const [index, { itemId, quantity }] of wish.items.entries()) {
    const at = ['input', 'items', String(index)];
    const item = items.find(({ id }) => id === itemId);
    if (!item) throw new UserError('NOT_FOUND', 'The order has no such line.', [...at, 'itemId']);
    const left = item.quantity - item.refundedQuantity;
    if (quantity > left)
      throw new UserError('INVALID_INPUT', `${item.name} has ${left} left to refund.`, [...at, 'quantity']);
    item.refundedQuantity += quantity;
  }
  const forItems = sum(items.map(refundedOn)) - sum(order.items.map(refundedOn));
  const amount = forItems + (wish.shipping ? shippingLeft(order) : 0);
  const isForProvider = amount > 0 && order.payment.reference !== undefined;
  const refund: Refund = {
    ...wish,
    id: newId('ref'),
    amount,
    status: isForProvider ? 'PENDING' : 'COMPLETED',
    createdAt: new Date(),
  };

  const after = { ...order, items, refunds: [...order.refunds, refund] };
  const isWhole = unitsLeft(after).length === 0 && shippingLeft(after) === 0;
  return { ...after, paymentStatus: isWhole ? 'REFUNDED' : 'PARTIALLY_REFUNDED' };
}

/** The order after a refund by staff, or the same order if this request was already granted. */
export function refunded(order: StoredOrder, wish: RefundWish): StoredOrder {
  const earlier = order.refunds.find(({ request }) => request && request.key === wish.request?.key);
  if (earlier) {
    if (earlier.request?.fingerprint === wish.request?.fingerprint) return order;
    const message = 'This idempotency key was used for another refund of the order.';
    throw new UserError('IDEMPOTENCY_KEY_REUSED', message, ['input', 'idempotencyKey']);
  }
  if (!SOLD.includes(order.status))
    throw invalidTransition(`Order ${order.number} is ${order.status}, so it cannot be refunded.`);
  if (wish.items.length === 0 && !(wish.shipping && shippingLeft(order) > 0)) {
    throw wish.shipping
      ? new UserError('INVALID_INPUT', 'No shipping is left to refund.', ['input', 'shipping'])
      : new UserError('INVALID_INPUT', 'Name the items to refund, or set shipping.', ['input', 'items']);
  }

  const after = withRefund(order, wish);
  const message = `Refunded ${describe(order, refundedOf(after) - refundedOf(order))}.`;
  return after.paymentStatus === 'REFUNDED'
    ? moveTo(after, 'REFUNDED', message, wish.reason)
    : noted(after, message, wish.reason);
}

/** The order with all that is left of it refunded. */
export function refundedInFull(order: StoredOrder, { restock }: { restock: boolean }): StoredOrder {
  const after = withRefund(order, { items: unitsLeft(order), shipping: true, restock });
  const amount = refundedOf(after) - refundedOf(order);
  return amount > 0 ? noted(after, `Refunded ${describe(order, amount)}.`) : after;
}

/** Records the provider's answer. A refund that it accepted can still fail later, but never the reverse. */
export function refundAnswered(order: StoredOrder, refundId: string, failure?: string): StoredOrder {
  const refund = order.refunds.find(({ id }) => id === refundId);
  const status: Refund['status'] = failure === undefined ? 'COMPLETED' : 'FAILED';
  if (!refund || refund.status === status || refund.status === 'FAILED') return order;
  const refunds = order.refunds.map((each) => (each === refund ? { ...refund, status } : each));
  return failure === undefined
    ? { ...order, refunds }
    : noted({ ...order, refunds }, `The refund of ${describe(order, refund.amount)} failed: ${failure}`);
}
