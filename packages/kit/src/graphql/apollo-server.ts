import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { RequestContext } from '../access/viewer.ts';
import type { WithinBudget } from '../limits/answer-budget.ts';
import { VALUES_SO_FAR_HEADER } from '../limits/answer-size.ts';
import { GATEWAY_ALLOWANCE } from '../limits/query-limits.ts';
import type { Service } from '../service/service.ts';
import { apolloOptions } from './apollo-options.ts';
import { checkOperation } from './check-operation.ts';
import { createExecutor, type Execution } from './executor.ts';

/** Runs a subgraph's queries and mutations. */
export async function startApollo(
  service: Service,
  schema: GraphQLSchema,
  withinBudget: WithinBudget,
): Promise<ApolloServer<RequestContext>> {
  const options = apolloOptions(service);
  const run = createExecutor(schema);
  const executor = (execution: Execution) => {
    const { context, operation, request } = execution;
    // Whoever sends this header can only lower their own budget with it.
    const valuesSoFar = Math.max(0, Number(request.http?.headers.get(VALUES_SO_FAR_HEADER)) || 0);
    return withinBudget({ context, kind: operation?.operation, valuesSoFar }, () => run(execution));
  };
  // The gateway has checked what it sends. Whoever calls a subgraph directly meets the same limits here.
  const limitDirectCalls: ApolloServerPlugin<RequestContext> = {
    requestDidStart: ({ contextValue }) =>
      Promise.resolve(
        contextValue.isService
          ? undefined
          : {
              didResolveOperation: ({ document, operation, request }) =>
                Promise.resolve(
                  operation &&
                    checkOperation(
                      { schema, document, operation, variables: request.variables },
                      service.settings,
                    ),
                ),
            },
      ),
  };
  const server = new ApolloServer<RequestContext>({
    ...options,
    persistedQueries: false,
    parseOptions: { maxTokens: service.settings.SOUK_MAX_TOKENS * GATEWAY_ALLOWANCE },
    plugins: [...options.plugins, limitDirectCalls],
    // The `gateway` option is how Apollo Server takes an executor other than graphql-js.
    gateway: {
      load: () => Promise.resolve({ executor: (request) => executor(request as Execution) }),
      onSchemaLoadOrUpdate(announce) {
        announce({ apiSchema: schema, coreSupergraphSdl: '' });
        return () => undefined;
      },
      stop: () => Promise.resolve(),
    },
  });
  await server.start();
  return server;
}
