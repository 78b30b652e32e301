import { payload, successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const recoveryResolvers: Resolvers = {
  Mutation: {
    verifyEmail: (_, { token }, { recovery }) =>
      payload(async () => ({ user: await recovery.verifyEmail(token) })),
    requestEmailVerification: (_, _args, context) =>
      successPayload(() => context.recovery.requestVerification(viewerOf(context).id)),
    requestPasswordReset: (_, { email }, { recovery }) => successPayload(() => recovery.requestReset(email)),
    resetPassword: (_, { token, newPassword }, { recovery }) =>
      successPayload(() => recovery.resetPassword(token, newPassword)),
  },
};
