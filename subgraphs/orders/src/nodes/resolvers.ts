import { badInput, type PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { typeOfId, type FindNode, type Reference } from './nodes.ts';

export const nodeResolvers = (findNode: PerRequest<FindNode>, limit: number): Resolvers => ({
  Query: {
    node: (_, { id }, request) => findNode(request)(id),
    nodes(_, { ids }, request) {
      if (ids.length > limit) throw badInput(`\`ids\` holds ${ids.length} ids; the limit is ${limit}.`);
      // A promise each, so that a subgraph that is down costs only its own nodes.
      return ids.map(findNode(request)) as Promise<Reference>[];
    },
  },
  Node: {
    __resolveType: (node) => typeOfId('_id' in node ? node._id : node.id) ?? null,
  },
});
