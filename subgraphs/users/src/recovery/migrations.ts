import { forgetMailServerAnswers } from '@souk/commerce';
import type { Db } from 'mongodb';

/** Format 1 kept a reset's address in the outbox. Delivery replaces it by the user's id, so let that be now. */
export async function clearAddressesFromOutbox(db: Db): Promise<void> {
  const outbox = db.collection('outbox');
  await outbox.deleteMany({ topic: 'mail.reset', dueAt: null });
  await outbox.updateMany({ topic: 'mail.reset' }, { $set: { dueAt: new Date() } });
  await forgetMailServerAnswers(db);
}
