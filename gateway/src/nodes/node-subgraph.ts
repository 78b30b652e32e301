import type { GraphQLDataSource } from '@apollo/gateway';
import { buildSchema, execute, parse, type ExecutionResult, type GraphQLError } from 'graphql';
import type { FetchContext } from '../context.ts';
import type { Subgraph } from '../supergraph/subgraphs.ts';
import { createNodeFinder } from './finder.ts';
import { NODE_SUBGRAPH, type NodeGraph } from './node-graph.ts';

/** Answers `node` and `nodes` with a type and an id. The plan fetches all else from the entity's own subgraphs. */
export function createNodeSubgraph(
  graph: NodeGraph,
  subgraphs: ReadonlyMap<string, Subgraph>,
): GraphQLDataSource<FetchContext> {
  const schema = buildSchema(`
    interface Node { id: ID! }
    ${graph.types.map((type) => `type ${type} implements Node { id: ID! }`).join('\n')}
    type Query { node(id: ID!): Node, nodes(ids: [ID!]!): [Node] }
  `);

  return {
    async process({ request, context }) {
      // Through `fetch`, so that these calls count towards the answer's budget, and the cache knows of them.
      const find = createNodeFinder(graph, async ({ subgraph: name, query, variables }) => {
        const subgraph = subgraphs.get(name);
        if (!subgraph) throw new Error(`The supergraph has no subgraph named ${name}.`);
        return subgraph.fetch({ query, variables }, context as FetchContext);
      });
      const { data, errors } = await execute({
        schema,
        document: parse(request.query ?? '', { noLocation: true }),
        variableValues: request.variables,
        rootValue: {
          node: async ({ id }: { id: string }) => (await find([id]))[0],
          nodes: ({ ids }: { ids: string[] }) => find(ids),
        },
      });
      return { data, errors: errors?.map((error) => error.toJSON()) };
    },
  };
}

/** Apollo marks an error with the subgraph that it fetched from. Callers should hear of the one that failed. */
export function nameFailedSubgraphs({ errors = [] }: ExecutionResult): void {
  for (const { extensions, originalError } of errors) {
    if (extensions.serviceName !== NODE_SUBGRAPH) continue;
    extensions.serviceName = (originalError as Partial<GraphQLError> | undefined)?.extensions?.serviceName;
  }
}
