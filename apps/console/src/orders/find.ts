import { ask } from '../api/client.ts';
import { FindOrders } from '../generated/orders.ts';
import { formatDate } from '../parts/format.ts';
import type { Found } from '../parts/section.ts';
import { buyerName, ORDER_STATUSES } from './words.ts';

export async function findOrders(search: string): Promise<Found[]> {
  const { orders } = await ask(FindOrders, { search });
  return (orders?.nodes ?? []).map((order) => ({
    label: `#${order.number} · ${buyerName(order)}`,
    description: [
      formatDate(order.createdAt),
      order.totals.total.formatted,
      ORDER_STATUSES[order.status].label,
    ].join(' · '),
    href: `/orders/${order.id}`,
  }));
}
