import type { Outbox, Peer } from '@souk/kit';
import { createStock, type StockTopics } from './stock.ts';

export function stockFeature({ catalog, outbox }: { catalog: Peer; outbox: Outbox<StockTopics> }) {
  const stock = createStock(catalog, outbox);
  return { ...stock, start: stock.deliverMessages };
}
