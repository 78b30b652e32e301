import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { apolloOptions, checkOperation, codedError, type Operation } from '@souk/kit/internal';
import { OperationTypeNode, type GraphQLSchema } from 'graphql';
import type { Context } from '../context.ts';
import type { GatewayService } from '../settings.ts';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import type { Execution, Supergraph } from '../supergraph/supergraph.ts';

/** Called when an operation has run, before its caller hears of it. */
export type AfterOperation = (operation: Operation) => void;

/** Apollo Server answers queries and mutations over HTTP: parsing, validation, CSRF prevention and APQ. */
export async function startApolloServer(
  service: GatewayService,
  supergraph: LiveSupergraph,
  afterOperation: AfterOperation,
): Promise<ApolloServer<Context>> {
  const options = apolloOptions(service);
  // A request runs on the version that validated it, even if a newer one has taken over since.
  const versions = new WeakMap<GraphQLSchema, Supergraph>();

  const refuseEarly: ApolloServerPlugin<Context> = {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ schema, document, operation, request }) {
          if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
            const advice = 'Subscribe over graphql-ws, or with "Accept: text/event-stream".';
            throw codedError('BAD_REQUEST', advice, { http: { status: 400 } });
          }
          if (operation)
            checkOperation({ schema, document, operation, variables: request.variables }, service.settings);
          return Promise.resolve();
        },
      }),
  };

  async function execute(request: Omit<Execution, 'operation'> & Partial<Operation>) {
    const { schema, document, operation, queryHash, context } = request;
    // Apollo Server turns this into its own error for an operation name that is missing or unknown.
    if (!schema || !operation)
      return {
        errors: [
          codedError('OPERATION_RESOLUTION_FAILURE', 'Name one of the operations in `operationName`.'),
        ],
      };
    const execution = { document, operation, queryHash, request: request.request, context };
    const result = await (versions.get(schema) ?? supergraph.current()).execute(execution);
    const { subgraphsCalled: called } = context;
    context.outcome.isPublicRead =
      operation.operation === OperationTypeNode.QUERY &&
      !result.errors &&
      called.size === 1 &&
      called.has('catalog');
    afterOperation({ schema, document, operation, variables: request.request.variables });
    return result;
  }

  const server = new ApolloServer<Context>({
    ...options,
    parseOptions: { maxTokens: service.settings.SOUK_MAX_TOKENS },
    plugins: [...options.plugins, refuseEarly],
    gateway: {
      load: () => Promise.resolve({ executor: (request) => execute(request as unknown as Execution) }),
      onSchemaLoadOrUpdate(announce) {
        const takeUp = (version: Supergraph) => {
          versions.set(version.schema, version);
          announce({ apiSchema: version.schema, coreSupergraphSdl: version.sdl });
        };
        takeUp(supergraph.current());
        supergraph.onChange(takeUp);
        return () => undefined;
      },
      stop: () => Promise.resolve(),
    },
  });
  await server.start();
  return server;
}
