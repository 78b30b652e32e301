import { postalAddressInput } from '@souk/commerce';
import { newId, parseInput, UserError } from '@souk/kit';
import type { StoredUser } from '../accounts/store.ts';
import type { AddressStore } from './store.ts';

const MAX_ADDRESSES = 50;

/** Unless an entry that still exists was chosen, the oldest is the default. */
export function addressesOf({ addresses, defaultAddressId }: StoredUser) {
  const chosen = addresses.find(({ id }) => id === defaultAddressId) ?? addresses[0];
  return addresses.map((entry) => ({ ...entry, isDefault: entry === chosen }));
}

export const addressOf = (user: StoredUser | null, id: string) =>
  user && addressesOf(user).find((entry) => entry.id === id);

const notFound = () => new UserError('NOT_FOUND', 'Your address book has no such entry.', ['id']);

export type AddressBook = ReturnType<typeof createAddressBook>;

export function createAddressBook(store: AddressStore) {
  return {
    async add(userId: string, input: unknown, isDefault?: boolean | null) {
      const entry = { id: newId('addr'), postal: parseInput(postalAddressInput, input) };
      const user = await store.add(userId, entry, { makeDefault: isDefault === true, max: MAX_ADDRESSES });
      if (!user)
        throw new UserError('CONFLICT', `An address book holds ${MAX_ADDRESSES} entries. Delete one first.`);
      return addressOf(user, entry.id);
    },
    async update(userId: string, id: string, input: unknown, isDefault?: boolean | null) {
      const postal = parseInput(postalAddressInput, input);
      if (isDefault === false) await store.unsetDefault(userId, id);
      const user = await store.replace(userId, id, postal, { makeDefault: isDefault === true });
      if (!user) throw notFound();
      return addressOf(user, id);
    },
    async remove(userId: string, id: string): Promise<void> {
      if (!(await store.remove(userId, id))) throw notFound();
    },
  };
}
