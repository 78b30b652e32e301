import { repeat, type Database, type HttpServer, type Service } from '@souk/kit';
import { createErasures, type ErasureOutbox } from './erasures.ts';
import { addErasuresRoute } from './route.ts';
import { createErasureStore, erasureIndexes } from './store.ts';

export function erasuresFeature(needs: { service: Service; database: Database; outbox: ErasureOutbox }) {
  const { service, database, outbox } = needs;
  const erasures = createErasures({ ...needs, store: createErasureStore(database) });
  return {
    announce: erasures.announce,
    announceGuest: erasures.announceGuest,
    indexes: erasureIndexes,
    routes: (app: HttpServer) => addErasuresRoute(service, app, erasures),
    start() {
      const { append, forgetEmails } = erasures;
      outbox.deliver({ 'erase.again': append, 'erase.catalog': append, 'erase.orders': append }, undefined, {
        batchSize: 1,
      });
      repeat(service, { name: 'forgetting erased addresses', intervalMs: 3_600_000 }, forgetEmails);
    },
  };
}
