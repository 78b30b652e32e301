import type { PostalAddress } from '@souk/commerce';
import type { Database } from '@souk/kit';
import type { StoredUser } from '../accounts/store.ts';

export type AddressStore = ReturnType<typeof createAddressStore>;

/** The book lives inside its user, so each change is one atomic update. Each gives null if nothing matched. */
export function createAddressStore({ db }: Database) {
  const users = db.collection<StoredUser>('users');
  const AFTER = { returnDocument: 'after' } as const;
  const touch = (defaultAddressId?: string) => ({ defaultAddressId, updatedAt: new Date() });
  return {
    add: (
      _id: string,
      entry: { id: string; postal: PostalAddress },
      { makeDefault, max }: { makeDefault: boolean; max: number },
    ) =>
      users.findOneAndUpdate(
        { _id, [`addresses.${max - 1}`]: { $exists: false } },
        { $push: { addresses: entry }, $set: touch(makeDefault ? entry.id : undefined) },
        AFTER,
      ),
    replace: (_id: string, id: string, postal: PostalAddress, { makeDefault }: { makeDefault: boolean }) =>
      users.findOneAndUpdate(
        { _id, 'addresses.id': id },
        { $set: { 'addresses.$.postal': postal, ...touch(makeDefault ? id : undefined) } },
        AFTER,
      ),
    unsetDefault: (_id: string, id: string) =>
      users.updateOne({ _id, defaultAddressId: id }, { $set: { defaultAddressId: null } }),
    remove: (_id: string, id: string) =>
      users.findOneAndUpdate({ _id, 'addresses.id': id }, { $pull: { addresses: { id } }, $set: touch() }),
  };
}
