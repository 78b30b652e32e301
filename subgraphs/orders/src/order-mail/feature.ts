import {
  createMailAllowances,
  createMailer,
  forgetMailServerAnswers,
  mailAllowanceIndexes,
} from '@souk/commerce';
import type { Database, Feature, Outbox } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrdersService } from '../settings.ts';
import type { Shop } from '../shop/shop.ts';
import { deliverOrderMail, mailMessages } from './mail.ts';

export async function orderMailFeature(needs: {
  service: OrdersService;
  database: Database;
  outbox: Outbox;
  shop: Shop;
  orders: OrderBook;
}): Promise<Feature> {
  const { service, database, orders } = needs;
  const mailer = await createMailer(service);
  const allowances = createMailAllowances(service, database);
  if (mailer.isEnabled) orders.sendOnChange(mailMessages);
  return {
    indexes: mailAllowanceIndexes,
    migrations: [{ to: 2, run: forgetMailServerAnswers }],
    start: () => deliverOrderMail({ ...needs, mailer, allowances }),
  };
}
