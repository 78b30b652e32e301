import { payload, viewerOf, type Loader, type PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { AddNote } from './notes.ts';
import type { OrderNotes } from './store.ts';

export const noteResolvers = (
  addNote: AddNote,
  byOrder: PerRequest<Loader<OrderNotes | null>>,
): Resolvers => ({
  Mutation: {
    addPrivateNote: (_, { id, text }, request) =>
      payload(async () => ({ order: await addNote(id, text, viewerOf(request)) })),
  },
  Order: {
    privateNotes: async ({ _id }, _args, request) => (await byOrder(request).load(_id))?.notes ?? [],
  },
});
