import { deletePayload, payload, successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const administrationResolvers: Resolvers = {
  Query: {
    users: (_, { filter, ...page }, { administration }) => administration.list(filter ?? {}, page),
  },
  Mutation: {
    createUser: (_, { input }, context) =>
      payload(async () => ({
        user: await context.administration.create(viewerOf(context), {
          ...input,
          role: input.role ?? 'CUSTOMER',
        }),
      })),
    updateUser: (_, { id, input }, context) =>
      payload(async () => ({ user: await context.administration.update(viewerOf(context), id, input) })),
    deleteUser: (_, { id }, context) =>
      deletePayload(id, () => context.administration.remove(viewerOf(context), id)),
    rotateSigningKey: (_, { revokeOld }, { signingKeys }) =>
      successPayload(() => signingKeys.rotate({ revokeOld: revokeOld === true })),
  },
};
