import { loaderById, perRequest, type Database } from '@souk/kit';
import type { OrderBook } from '../orders/order-book.ts';
import { createAddNote } from './notes.ts';
import { noteResolvers } from './resolvers.ts';
import { createNoteStore, noteIndexes } from './store.ts';

export type PrivateNotesFeature = ReturnType<typeof privateNotesFeature>;

export function privateNotesFeature({ database, orders }: { database: Database; orders: OrderBook }) {
  const store = createNoteStore(database);
  return {
    removeAllOf: store.removeAllOf,
    indexes: noteIndexes,
    resolvers: noteResolvers(
      createAddNote(store, orders),
      perRequest(() => loaderById(store.ofOrders)),
    ),
  };
}
