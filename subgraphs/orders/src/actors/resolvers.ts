import type { Loader, PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const actorResolvers = (nameById: PerRequest<Loader<string | null>>): Resolvers => ({
  Actor: { name: ({ id }, _args, request) => (id ? nameById(request).load(id) : null) },
});
