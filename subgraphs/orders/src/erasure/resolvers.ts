import type { DeletedUser } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const erasureResolvers = (eraseEverywhere: (user: DeletedUser) => Promise<void>): Resolvers => ({
  Mutation: {
    async eraseCustomer(_, { userId, verifiedEmail }) {
      await eraseEverywhere({ userId, verifiedEmail: verifiedEmail ?? undefined });
      return true;
    },
  },
});
