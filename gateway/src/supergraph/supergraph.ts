import type { DocumentNode, ExecutionResult, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { Context, FetchContext } from '../context.ts';
import { addNodeSubgraph, NODE_SUBGRAPH } from '../nodes/node-graph.ts';
import { createNodeSubgraph, nameFailedSubgraphs } from '../nodes/node-subgraph.ts';
import { createAnswerBudget } from './answer-budget.ts';
import { createAliasGuard } from './key-aliases.ts';
import { createPlanCache } from './plans.ts';
import type { createSubgraphPool, Subgraph } from './subgraphs.ts';

export interface Execution {
  document: DocumentNode;
  operation: OperationDefinitionNode;
  queryHash: string;
  request: { operationName?: string; variables?: Record<string, unknown> };
  context: Context;
}

/** One version of the graph. It never changes: a new version is a new object. */
export interface Supergraph {
  /** As the file has it. */
  sdl: string;
  /** What clients see: nothing `@inaccessible`. */
  schema: GraphQLSchema;
  subgraphs: Map<string, Subgraph>;
  execute(execution: Execution): Promise<ExecutionResult>;
}

const QUIET = { debug() {}, info() {}, warn() {}, error() {} };

/** Throws if `sdl` is not a supergraph that this gateway can run. */
export async function loadSupergraph(
  sdl: string,
  subgraphAt: ReturnType<typeof createSubgraphPool>,
  maxAnswerValues: number,
): Promise<Supergraph> {
  // Unless this is set first, the library reports to Apollo and queries cloud metadata addresses.
  process.env.APOLLO_TELEMETRY_DISABLED = '1';
  const { ApolloGateway } = await import('@apollo/gateway');
  const subgraphs = new Map<string, Subgraph>();
  const nodeGraph = addNodeSubgraph(sdl);
  const gateway = new ApolloGateway({
    supergraphSdl: nodeGraph?.sdl ?? sdl,
    validateSupergraph: true,
    logger: QUIET,
    __exposeQueryPlanExperimental: false,
    queryPlannerConfig: { cache: createPlanCache() },
    buildService({ name, url }) {
      if (nodeGraph && name === NODE_SUBGRAPH) return createNodeSubgraph(nodeGraph, subgraphs);
      const subgraph = subgraphAt(name, url);
      subgraphs.set(name, subgraph);
      return { process: ({ request, context }) => subgraph.fetch(request, context as FetchContext) };
    },
  });
  const { schema, executor } = await gateway.load();

  async function runPlan(execution: Execution): Promise<ExecutionResult> {
    const { document, operation, queryHash, request } = execution;
    const budget = createAnswerBudget(maxAnswerValues);
    const context = { ...execution.context, budget };
    const requestContext = { document, queryHash, request, context, metrics: {}, logger: QUIET };
    // `extensions` is left out: it only notes references to entities that are gone, which are rightly null.
    const { extensions: _notes, ...result } = await executor(
      requestContext as unknown as Parameters<typeof executor>[0],
    );
    if (nodeGraph) nameFailedSubgraphs(result);
    return budget.settle(result, operation.operation);
  }

  const withSafeAliases = createAliasGuard(sdl);
  const execute = (execution: Execution) =>
    withSafeAliases(execution.document, (document) => runPlan({ ...execution, document }));
  return { sdl, schema, subgraphs, execute };
}
