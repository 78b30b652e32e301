import { successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { signInPayload } from './sign-in-payload.ts';

export const sessionResolvers: Resolvers = {
  Mutation: {
    login: (_, { email, password }, context) =>
      signInPayload(context, () => context.sessions.login(email, password)),
    refreshToken: (_, { refreshToken }, context) =>
      signInPayload(context, () => context.sessions.refresh(refreshToken)),
    logout: (_, { everywhere }, context) =>
      successPayload(() => context.sessions.logout(viewerOf(context), everywhere === true)),
  },
};
