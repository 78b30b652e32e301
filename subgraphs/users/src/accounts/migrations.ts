import { emailSpellings } from '@souk/commerce';
import type { Db } from 'mongodb';

/** Format 1 let each spelling of a mailbox have an account. All of those stay, and one of them gets the key. */
export async function addMailboxKeys(db: Db): Promise<void> {
  const users = db.collection<{ _id: string; email: string; mailbox?: string }>('users');
  // An address whose domain is in ASCII is its own canonical spelling.
  await users.updateMany({ email: /@[!-~]+$/ }, [{ $set: { mailbox: '$email' } }]);
  const others = await users
    .find({ email: { $not: /@[!-~]+$/ } }, { projection: { email: 1 }, sort: { createdAt: 1, _id: 1 } })
    .toArray();
  const taken = new Set<string>();
  for (const { _id, email } of others) {
    const [mailbox] = emailSpellings(email);
    if (taken.has(mailbox) || (await users.findOne({ email: mailbox, _id: { $ne: _id } }))) continue;
    taken.add(mailbox);
    await users.updateOne({ _id }, { $set: { mailbox } });
  }
}
