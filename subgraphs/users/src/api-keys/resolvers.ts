import { deletePayload, payload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { signInPayload } from '../sessions/sign-in-payload.ts';

export const apiKeyResolvers: Resolvers = {
  Query: { apiKeys: (_, _args, { apiKeys }) => apiKeys.all() },
  Mutation: {
    createApiKey: (_, { name, role }, context) =>
      payload(() => context.apiKeys.create(viewerOf(context), name, role)),
    deleteApiKey: (_, { id }, { apiKeys }) => deletePayload(id, () => apiKeys.remove(id)),
    loginWithApiKey: (_, { key }, context) => signInPayload(context, () => context.apiKeys.login(key)),
  },
  ApiKey: { id: (key) => key._id },
};
