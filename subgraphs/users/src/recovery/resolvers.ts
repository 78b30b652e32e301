import { payload, successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Recovery } from './recovery.ts';

export const recoveryResolvers = (recovery: Recovery): Resolvers => ({
  Mutation: {
    verifyEmail: (_, { token }) => payload(async () => ({ user: await recovery.verifyEmail(token) })),
    requestEmailVerification: (_, _args, request) =>
      successPayload(() => recovery.requestVerification(viewerOf(request).id)),
    requestPasswordReset: (_, { email }) => successPayload(() => recovery.requestReset(email)),
    resetPassword: (_, { token, newPassword }) =>
      successPayload(() => recovery.resetPassword(token, newPassword)),
  },
});
