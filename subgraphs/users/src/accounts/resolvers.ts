import { payload, successPayload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { signInPayload } from '../sessions/sign-in-payload.ts';
import type { StoredUser } from './store.ts';

export const accountResolvers: Resolvers = {
  Query: {
    me: (_, _args, { viewer, userById }) => viewer && userById.load(viewer.id),
    user: (_, { id }, { userById }) => userById.load(id),
  },
  Mutation: {
    register: (_, { input }, context) =>
      signInPayload(context, async () =>
        context.sessions.start(await context.accounts.create({ ...input, role: 'CUSTOMER' })),
      ),
    updateProfile: (_, { input }, context) =>
      payload(async () => ({ user: await context.accounts.updateProfile(viewerOf(context).id, input) })),
    changePassword: (_, { currentPassword, newPassword }, context) =>
      successPayload(() =>
        context.accounts.changePassword(viewerOf(context).id, currentPassword, newPassword),
      ),
  },
  Subscription: {
    userCreated: {
      subscribe: (_, _args, { userEvents }) => userEvents.created(),
      resolve: (user: StoredUser) => user,
    },
    userUpdated: {
      subscribe: (_, { id }, { userEvents }) => userEvents.updated(id),
      resolve: (user: StoredUser) => user,
    },
  },
  User: {
    __resolveReference: ({ id }, { userById }) => userById.load(id),
    id: (user) => user._id,
  },
};
