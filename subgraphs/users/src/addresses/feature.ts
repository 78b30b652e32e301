import type { Database, Feature } from '@souk/kit';
import type { AccountsFeature } from '../accounts/feature.ts';
import { createAddressBook } from './address-book.ts';
import { addressResolvers } from './resolvers.ts';
import { createAddressStore } from './store.ts';

export function addressesFeature(needs: { database: Database; accounts: AccountsFeature }): Feature {
  const addressBook = createAddressBook(createAddressStore(needs.database));
  return { resolvers: addressResolvers(addressBook, needs.accounts) };
}
