import { isDuplicateKey } from '@souk/kit';
import type { Db } from 'mongodb';
import { codeKeyOf } from './code-keys.ts';
import type { StoredDiscount } from './store.ts';

/** Of codes that now compare as equal, all but one keep their old key, under which they are still found. */
export async function rekeyCodes(db: Db): Promise<void> {
  const discounts = db.collection<StoredDiscount>('discounts');
  for await (const { _id, code, codeKey } of discounts.find({ code: /[^ -~]/ })) {
    if (codeKeyOf(code) === codeKey) continue;
    await discounts.updateOne({ _id }, { $set: { codeKey: codeKeyOf(code) } }).catch((error: unknown) => {
      if (!isDuplicateKey(error)) throw error;
    });
  }
}
