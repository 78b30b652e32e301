import { formatMoney, retryMail, type Mail, type Mailer } from '@souk/kit';
import type { OrdersOutbox } from '../messages.ts';
import type { StoredOrder } from './order.ts';
import type { OrderStore } from './store.ts';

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

export function deliverOrderMail(needs: {
  outbox: OrdersOutbox;
  store: OrderStore;
  mailer: Mailer;
  shop: string;
}) {
  const { outbox, store, mailer, shop } = needs;

  async function send(
    id: Mail['id'],
    orderId: string,
    write: (order: StoredOrder) => { subject: string; lines: string[] },
  ): Promise<void> {
    const order = await store.byId(orderId);
    if (!order?.email) return;
    const { subject, lines } = write(order);
    await mailer.send({ id, to: order.email, subject, text: `${lines.join('\n')}\n` });
  }

  outbox.deliver(
    {
      'mail.confirmation': ({ orderId }, { _id }) => send(_id, orderId, (order) => confirmation(order, shop)),
      'mail.shipment': ({ orderId, shipment }, { _id }) =>
        send(_id, orderId, (order) => shipmentNotice(order, shipment, shop)),
    },
    retryMail,
  );
}
