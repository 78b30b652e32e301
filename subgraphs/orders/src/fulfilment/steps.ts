import { UserError } from '@souk/kit';
import type { Shipment, StoredOrder } from '../orders/order.ts';
import { confirmed, invalidTransition, moveTo, noted } from '../orders/transitions.ts';
import { refundedInFull } from './refunds.ts';

const MAX_SHIPMENTS = 100;

export function markedPaid(order: StoredOrder): StoredOrder {
  const { provider, reference } = order.payment;
  if (order.status === 'PENDING' && reference !== undefined)
    throw invalidTransition(
      `Order ${order.number} is paid through ${provider}, which confirms it by itself.`,
    );
  return confirmed(order);
}

export function shipped(order: StoredOrder, parcel: Omit<Shipment, 'createdAt'>): StoredOrder {
  const { shipments } = order;
  const after = { ...order, shipments: [...shipments, { ...parcel, createdAt: new Date() }] };
  // Only a new tracking number tells another parcel from a request that was sent twice.
  const isAnotherParcel =
    order.status === 'SHIPPED' &&
    parcel.trackingNumber !== undefined &&
    shipments.every(({ trackingNumber }) => trackingNumber !== parcel.trackingNumber);
  if (!isAnotherParcel) return moveTo(after, 'SHIPPED', 'Shipped.');
  if (shipments.length >= MAX_SHIPMENTS)
    throw new UserError('CONFLICT', `An order has at most ${MAX_SHIPMENTS} parcels.`, ['id']);
  return noted(after, 'Another parcel shipped.');
}

export function cancelled(order: StoredOrder, message: string, reason?: string): StoredOrder {
  const after = moveTo(order, 'CANCELLED', message, reason);
  return order.status === 'PENDING'
    ? { ...after, paymentStatus: 'FAILED' }
    : refundedInFull(after, { restock: true });
}

export function cancelledByBuyer(order: StoredOrder, reason?: string): StoredOrder {
  if (order.status === 'PROCESSING')
    throw invalidTransition(`Order ${order.number} is being packed. Ask the shop to cancel it.`);
  return cancelled(order, 'Cancelled by the buyer.', reason);
}
