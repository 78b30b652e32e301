import { successPayload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { SigningKeys } from './signing-keys.ts';

export const signingKeyResolvers = (signingKeys: SigningKeys): Resolvers => ({
  Mutation: {
    rotateSigningKey: (_, { revokeOld }) =>
      successPayload(() => signingKeys.rotate({ revokeOld: revokeOld === true })),
  },
});
