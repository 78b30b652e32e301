import { hashSecret, isStaff, type Viewer } from '@souk/kit';
import type { StoredActor, StoredOrder } from './order.ts';

/** An order's e-mail address plays no part: anyone can type any address at checkout. */
export const maySee = (order: StoredOrder, viewer: Viewer | null, accessToken?: string | null): boolean =>
  isStaff(viewer) ||
  (viewer !== null && order.customerId === viewer.id) ||
  (typeof accessToken === 'string' && order.accessTokenHash === hashSecret(accessToken));

export const ifVisible = (order: StoredOrder | null, viewer: Viewer | null, accessToken?: string | null) =>
  order && maySee(order, viewer, accessToken) ? order : null;

/** Who a caller is to an order that they may see. */
export function actorOf(viewer: Viewer | null): StoredActor {
  if (viewer && viewer.email === undefined) return { kind: 'API_KEY', id: viewer.id };
  return viewer && isStaff(viewer) ? { kind: 'STAFF', id: viewer.id } : { kind: 'BUYER' };
}
