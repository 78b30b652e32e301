import { createTopics, unavailable, type ChangeFeed } from '@souk/kit';
import type { Mirror } from '../mirror/mirror.ts';
import type { ShownVariant } from '../stock/shown-variant.ts';
import type { StoredLevel } from '../stock/store.ts';

export type StockEvents = ReturnType<typeof createStockEvents>;

/** Staff and everyone else have separate topics, so a product that is hidden later falls silent for the latter. */
export function createStockEvents(changes: ChangeFeed, mirror: Mirror) {
  const topics = createTopics<ShownVariant>();
  const topic = (productId: string, isForStaff: boolean) => `${isForStaff ? 'staff' : 'public'} ${productId}`;
  const isWatched = (productId: string) =>
    topics.hasSubscribers(topic(productId, true)) || topics.hasSubscribers(topic(productId, false));

  // The mirror listens before this does, so it has taken each change in by now.
  changes.listen<StoredLevel>({
    collections: ['stock'],
    async onChange({ kind, document: level }) {
      if (kind !== 'replace' || !level || !isWatched(level.productId)) return;
      const [product] = await mirror.productsByIds([level.productId]);
      const variant = product?.variants.find(({ id }) => id === level._id);
      if (!product || !variant) return;
      topics.publish(topic(product._id, true), { product, variant, level });
      if (product.status === 'ACTIVE') topics.publish(topic(product._id, false), { product, variant, level });
    },
    onGap: () => topics.failAll(unavailable('Some changes were missed. Subscribe again.')),
  });

  return {
    subscribe: (productId: string, isForStaff: boolean) => topics.subscribe(topic(productId, isForStaff)),
  };
}
