import { deletePayload, payload, viewerOf } from '@souk/kit';
import type { AccountsFeature } from '../accounts/feature.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { addressesOf, addressOf, type AddressBook } from './address-book.ts';

export const addressResolvers = (addressBook: AddressBook, { userById }: AccountsFeature): Resolvers => ({
  Query: {
    savedAddress: async (_, { userId, id }, request) =>
      addressOf(await userById(request).load(userId), id)?.postal ?? null,
  },
  Mutation: {
    addAddress: (_, { input, isDefault }, request) =>
      payload(async () => ({
        address: await addressBook.add(viewerOf(request).id, input, isDefault),
      })),
    updateAddress: (_, { id, input, isDefault }, request) =>
      payload(async () => ({
        address: await addressBook.update(viewerOf(request).id, id, input, isDefault),
      })),
    deleteAddress: (_, { id }, request) =>
      deletePayload(id, () => addressBook.remove(viewerOf(request).id, id)),
  },
  User: { addresses: addressesOf },
});
