import { newId, parseInput, textInput, UserError, type Viewer } from '@souk/kit';
import { actorOf } from '../orders/access.ts';
import { noSuchOrder, type OrderBook } from '../orders/order-book.ts';
import type { StoredOrder } from '../orders/order.ts';
import { MAX_NOTES, type NoteStore } from './store.ts';

const noteInput = textInput(2000).min(1, 'must not be empty.');

export type AddNote = ReturnType<typeof createAddNote>;

export const createAddNote =
  (store: NoteStore, orders: OrderBook) =>
  async (orderId: string, given: string, viewer: Viewer): Promise<StoredOrder> => {
    const text = parseInput(noteInput, given, ['text']);
    const order = await orders.byId(orderId);
    if (!order) throw noSuchOrder();
    const note = { id: newId('note'), text, author: actorOf(viewer), createdAt: new Date() };
    if ((await store.add(orderId, note)) === 'full')
      throw new UserError('CONFLICT', `An order has at most ${MAX_NOTES} notes.`, ['text']);
    return order;
  };
