import type { Database, Indexes } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { StoredActor } from '../orders/order.ts';

export interface StoredNote {
  id: string;
  text: string;
  author: StoredActor;
  createdAt: Date;
}

/** Apart from the order, so that nothing which carries an order to its buyer can carry these. */
export interface OrderNotes {
  /** The order's id. */
  _id: string;
  notes: StoredNote[];
}

export const MAX_NOTES = 200;

export const noteIndexes: Indexes = { privateNotes: [] };

export type NoteStore = ReturnType<typeof createNoteStore>;

export function createNoteStore({ db }: Database) {
  const byOrder = db.collection<OrderNotes>('privateNotes');
  return {
    ofOrders: (ids: string[]) => byOrder.find({ _id: { $in: ids } }).toArray(),

    async add(_id: string, note: StoredNote): Promise<'added' | 'full'> {
      const after = await byOrder.findOneAndUpdate(
        { _id },
        { $push: { notes: { $each: [note], $slice: MAX_NOTES } } },
        { upsert: true, returnDocument: 'after' },
      );
      return after?.notes.at(-1)?.id === note.id ? 'added' : 'full';
    },

    removeAllOf: (orders: { _id: string }[], session: ClientSession) =>
      byOrder.deleteMany({ _id: { $in: orders.map(({ _id }) => _id) } }, { session }),
  };
}
