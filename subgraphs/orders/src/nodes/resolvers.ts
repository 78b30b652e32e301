import { badInput } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { typeOfId, type Reference } from './nodes.ts';

export const nodeResolvers: Resolvers = {
  Query: {
    node: (_, { id }, { findNode }) => findNode(id),
    nodes(_, { ids }, { findNode, pageLimits: { SOUK_MAX_PAGE_SIZE: limit } }) {
      if (ids.length > limit) throw badInput(`\`ids\` holds ${ids.length} ids; the limit is ${limit}.`);
      // A promise each, so that a subgraph that is down costs only its own nodes.
      return ids.map(findNode) as Promise<Reference>[];
    },
  },
  Node: {
    __resolveType: (node) => typeOfId('_id' in node ? node._id : node.id) ?? null,
  },
};
