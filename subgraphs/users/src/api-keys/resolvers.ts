import { deletePayload, payload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { signInPayload } from '../sessions/sign-in-payload.ts';
import type { ApiKeys } from './api-keys.ts';

export const apiKeyResolvers = (apiKeys: ApiKeys): Resolvers => ({
  Query: { apiKeys: () => apiKeys.all() },
  Mutation: {
    createApiKey: (_, { name, role }, request) =>
      payload(() => apiKeys.create(viewerOf(request), name, role)),
    deleteApiKey: (_, { id }) => deletePayload(id, () => apiKeys.remove(id)),
    loginWithApiKey: (_, { key }, request) => signInPayload(request, () => apiKeys.login(key)),
  },
  ApiKey: { id: (key) => key._id },
});
