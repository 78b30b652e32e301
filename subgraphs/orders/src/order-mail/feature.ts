import {
  createMailAllowances,
  createMailer,
  forgetMailServerAnswers,
  mailAllowanceIndexes,
} from '@souk/commerce';
import type { Database, Feature, Outbox } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import type { OrdersService } from '../settings.ts';
import { deliverOrderMail, mailMessages } from './mail.ts';

export async function orderMailFeature(needs: {
  service: OrdersService;
  database: Database;
  outbox: Outbox;
  orders: OrderBook;
}): Promise<Feature> {
  const { service, database, orders } = needs;
  const mailer = await createMailer(service);
  const allowances = createMailAllowances(service, database);
  if (mailer.isEnabled) orders.sendOnChange(mailMessages);
  return {
    indexes: mailAllowanceIndexes,
    migrations: [{ to: 2, run: forgetMailServerAnswers }],
    start: () => deliverOrderMail({ ...needs, mailer, allowances, shop: service.settings.SOUK_SHOP_NAME }),
  };
}
