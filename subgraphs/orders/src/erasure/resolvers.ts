import type { Resolvers } from '../generated/resolvers.ts';

export const erasureResolvers: Resolvers = {
  Mutation: {
    async eraseCustomer(_, { userId, verifiedEmail }, { eraseCustomer }) {
      await eraseCustomer(userId, verifiedEmail ?? undefined);
      return true;
    },
  },
};
