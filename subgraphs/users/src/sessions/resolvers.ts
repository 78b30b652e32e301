import { successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Sessions } from './sessions.ts';
import { signInPayload } from './sign-in-payload.ts';

export const sessionResolvers = (sessions: Sessions): Resolvers => ({
  Mutation: {
    register: (_, { input }, request) => signInPayload(request, () => sessions.register(input)),
    login: (_, { email, password }, request) => signInPayload(request, () => sessions.login(email, password)),
    refreshToken: (_, { refreshToken }, request) =>
      signInPayload(request, () => sessions.refresh(refreshToken)),
    logout: (_, { everywhere }, request) =>
      successPayload(() => sessions.logout(viewerOf(request), everywhere === true)),
    changePassword: (_, { currentPassword, newPassword }, request) =>
      successPayload(() => sessions.changePassword(viewerOf(request).id, currentPassword, newPassword)),
  },
});
