import { formatMoney, retryMail, type MailAllowances, type Mailer } from '@souk/commerce';
import type { Outbox, OutboxMessage } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrderChange, StoredOrder } from '../orders/order.ts';
import { leftPendingAs } from '../orders/transitions.ts';
import type { Shop } from '../shop/shop.ts';

interface MailTopics {
  'mail.confirmation': { orderId: string };
  'mail.shipment': { orderId: string; shipment: number };
}

// A guest can have these sent to any address, so they hold nothing that a buyer typed.

function confirmation({ number, currency, items, totals }: StoredOrder, shop: string) {
  const money = (minor: number) => formatMoney({ minor, currency });
  const amounts = [
    ['Discount', -totals.discount],
    ['Shipping', totals.shipping],
    [totals.taxIncluded ? 'Included tax' : 'Tax', totals.tax],
  ] as const;
  return {
    subject: `Order ${number} at ${shop} is confirmed`,
    lines: [
      'Thank you for your order.',
      '',
      ...items.map(
        ({ quantity, name, unitPrice }) => `${quantity} × ${name}: ${money(quantity * unitPrice)}`,
      ),
      '',
      ...amounts.filter(([, minor]) => minor !== 0).map(([label, minor]) => `${label}: ${money(minor)}`),
      `Total: ${money(totals.total)}`,
    ],
  };
}

function shipmentNotice({ number, shipments }: StoredOrder, index: number, shop: string) {
  const { carrier, trackingNumber, trackingUrl } = shipments[index] ?? {};
  const details = Object.entries({
    Carrier: carrier,
    'Tracking number': trackingNumber,
    'Follow it at': trackingUrl,
  });
  return {
    subject: `Order ${number} at ${shop} has shipped`,
    lines: [
      'A parcel is on its way to you.',
      '',
      ...details.filter(([, value]) => value).map(([label, value]) => `${label}: ${value}`),
    ],
  };
}

export function mailMessages(change: OrderChange): OutboxMessage<MailTopics>[] {
  const { _id: orderId, shipments } = change.after;
  const shipment = change.before?.shipments.length ?? 0;
  const messages: OutboxMessage<MailTopics>[] = [];
  if (leftPendingAs('CONFIRMED', change)) messages.push({ topic: 'mail.confirmation', payload: { orderId } });
  if (shipments.length > shipment) messages.push({ topic: 'mail.shipment', payload: { orderId, shipment } });
  return messages;
}

export function deliverOrderMail(needs: {
  outbox: Outbox<MailTopics>;
  orders: OrderBook;
  mailer: Mailer;
  allowances: MailAllowances;
  shop: Shop;
}) {
  const { outbox, orders, mailer, allowances, shop } = needs;
  const shopName = async () => (await shop.details()).name;

  const send = (id: string, to: string, { subject, lines }: { subject: string; lines: string[] }) =>
    mailer.send({ id, to, subject, text: `${lines.join('\n')}\n` });

  outbox.deliver(
    {
      async 'mail.confirmation'({ orderId }, { _id: id }) {
        const order = await orders.byId(orderId);
        if (!order?.email) return;
        // Only this mail costs a stranger nothing: every other takes a payment, or a step by staff.
        const isFree = order.totals.total === 0;
        if (isFree && !(await allowances.take({ kind: 'free order', id, to: order.email }))) return;
        await send(id, order.email, confirmation(order, await shopName()));
      },
      async 'mail.shipment'({ orderId, shipment }, { _id: id }) {
        const order = await orders.byId(orderId);
        if (order?.email) await send(id, order.email, shipmentNotice(order, shipment, await shopName()));
      },
    },
    retryMail,
    { batchSize: mailer.batchSize },
  );
}
