import { repeat, type Loader, type Service } from '@souk/kit';
import DataLoader from 'dataloader';
import type { Message } from '../messages.ts';
import type { Reference } from '../nodes/nodes.ts';
import type { OrderChange } from '../orders/effects.ts';
import type { StoredOrder } from '../orders/order.ts';
import { SOLD } from '../orders/transitions.ts';
import type { Purchase, SalesStore } from './store.ts';

/** A review, with the fields that `@requires` has the gateway send. */
export interface ReviewReference extends Reference {
  author?: Reference | null;
  product?: Reference | null;
}

/** How a change to an order moves the units sold of each product. */
export function salesMessages({ before, after }: OrderChange): Message[] {
  const soldOf = (order: StoredOrder | undefined, index: number) => {
    const item = order && SOLD.includes(order.status) ? order.items[index] : undefined;
    return item ? item.quantity - item.refundedQuantity : 0;
  };
  const changes = after.items
    .map(({ productId }, index) => ({ productId, units: soldOf(after, index) - soldOf(before, index) }))
    .filter(({ units }) => units !== 0);
  return changes.length > 0 ? [{ topic: 'sales.count', payload: { changes } }] : [];
}

/** Counting is left to a worker, so that the buyers of a popular product never queue at its counter. */
export function countSales(service: Service, store: SalesStore): void {
  repeat(service, { name: 'counting of sales', intervalMs: 5000 }, store.count);
}

const keyOf = ({ customerId, productId }: Purchase) => `${customerId} ${productId}`;

export const purchaseLoader = (store: SalesStore): Loader<boolean, Purchase> =>
  new DataLoader(async (wanted) => {
    const bought = new Set((await store.purchasesAmong(wanted)).map(keyOf));
    return wanted.map((purchase) => bought.has(keyOf(purchase)));
  });
