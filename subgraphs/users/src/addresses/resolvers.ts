import { deletePayload, payload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { addressesOf, addressOf } from './address-book.ts';

export const addressResolvers: Resolvers = {
  Query: {
    savedAddress: async (_, { userId, id }, { userById }) =>
      addressOf(await userById.load(userId), id)?.postal ?? null,
  },
  Mutation: {
    addAddress: (_, { input, isDefault }, context) =>
      payload(async () => ({
        address: await context.addressBook.add(viewerOf(context).id, input, isDefault),
      })),
    updateAddress: (_, { id, input, isDefault }, context) =>
      payload(async () => ({
        address: await context.addressBook.update(viewerOf(context).id, id, input, isDefault),
      })),
    deleteAddress: (_, { id }, context) =>
      deletePayload(id, () => context.addressBook.remove(viewerOf(context).id, id)),
  },
  User: { addresses: addressesOf },
};
