import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  createSourceEventStream,
  defaultFieldResolver,
  execute,
  locatedError,
  OperationTypeNode,
  type GraphQLSchema,
} from 'graphql';
import { readFile } from 'node:fs/promises';
import { followErasures } from '../access/erasures.ts';
import { applyPermissions, type Permissions } from '../access/permissions.ts';
import { CLIENT_ADDRESS_HEADER, hasServiceCredential } from '../access/service-credential.ts';
import { createTokenVerifier, type TokenVerifier, type TrustSource } from '../access/tokens.ts';
import type { RequestContext } from '../access/viewer.ts';
import type { Database } from '../database/database.ts';
import { applyAnswerBudget, type WithinBudget } from '../limits/answer-budget.ts';
import { VALUES_SO_FAR_HEADER } from '../limits/answer-size.ts';
import { createCounters, rateLimitIndexes } from '../limits/counters.ts';
import { applyFieldRateLimits } from '../limits/field-rate-limits.ts';
import { checkOperation } from './check-operation.ts';
import { createHttpServer, listen, type HttpServer } from '../service/http.ts';
import type { Service } from '../service/service.ts';
import { prepareOperation } from '../streams/prepare.ts';
import { createResultStreams } from '../streams/result-stream.ts';
import { sendEventStream, wantsEventStream } from '../streams/sse.ts';
import { apolloOptions } from './apollo-options.ts';
import { codedError } from './errors.ts';
import { asBadInput, createExecutor, type Execution } from './executor.ts';
import { eraseFrom, type Feature } from './feature.ts';
import { buildSchema } from './subgraph-schema.ts';

export interface SubgraphDefinition<Own extends object> {
  /** The generated `schema.graphql`. */
  schemaFile: URL;
  database: Database;
  permissions: Permissions<RequestContext & Own>;
  features?: Feature[];
  /** @deprecated Give each feature its `resolvers`. */
  resolvers?: object[];
  /** @deprecated Pass a feature's resolvers what they need, and make loaders with `perRequest`. */
  context?(request: RequestContext): Own;
  /** @deprecated Give each feature its `routes`. */
  routes?: (app: HttpServer) => unknown;
  /** For the users subgraph itself. Any other checks tokens against what that one publishes. */
  trust?: TrustSource;
}

/** The gateway rewrites operations and sends entity batches, so what it sends may exceed what it accepts. */
const GATEWAY_ALLOWANCE = 16;

/** Serves a subgraph at `/graphql`: queries and mutations as JSON, subscriptions as Server-Sent Events. */
export async function serveSubgraph<Own extends object = object>(
  service: Service,
  subgraph: SubgraphDefinition<Own>,
): Promise<void> {
  const { settings } = service;
  const { database, features = [] } = subgraph;
  const schema = buildSchema(await readFile(subgraph.schemaFile, 'utf8'), [
    ...(subgraph.resolvers ?? []),
    ...features.flatMap(({ resolvers }) => resolvers ?? []),
  ]);
  if (settings.SOUK_RATE_LIMIT)
    applyFieldRateLimits(schema, createCounters(database), settings.SOUK_FIELD_RATE_LIMITS);
  applyPermissions(schema, subgraph.permissions, service);

  await database.prepare([...features, { indexes: settings.SOUK_RATE_LIMIT ? rateLimitIndexes : {} }]);
  for (const feature of features) await feature.start?.();
  if (features.some(({ erase }) => erase))
    followErasures(service, database, (user) => eraseFrom(features, user));
  const tokens = createTokenVerifier(service, subgraph.trust);

  function renewed(context: RequestContext): RequestContext {
    context.made.clear();
    return Object.assign(context, subgraph.context?.(context));
  }
  renewAfterMutations(schema, renewed);
  const withinBudget = applyAnswerBudget(schema, settings.SOUK_MAX_ANSWER_VALUES);
  const contextOf = async (request: FastifyRequest, reply: FastifyReply) =>
    renewed(await identify(service, tokens, request, reply));

  const answerJson = fastifyApolloHandler(await startApollo(service, schema, withinBudget), {
    context: contextOf,
  });
  const streams = createResultStreams(service, tokens);

  async function subscribe(request: FastifyRequest, context: RequestContext) {
    const { document, operation, variables } = prepareOperation(service, schema, request.body, {
      isLimited: !context.isService,
    });
    if (operation.operation !== OperationTypeNode.SUBSCRIPTION)
      throw codedError('BAD_REQUEST', 'A subgraph streams only subscriptions.');
    const args = { schema, document, operationName: operation.name?.value, variableValues: variables };
    const events = await createSourceEventStream({ ...args, contextValue: context });
    if (!(Symbol.asyncIterator in events)) {
      return streams.format({
        errors: events.errors?.map((error) => (error.path ? error : asBadInput(error))),
      });
    }
    const resultOf = (rootValue: unknown) =>
      withinBudget({ context, kind: operation.operation }, () =>
        execute({ ...args, rootValue, contextValue: renewed(context) }),
      );
    return streams.open({ events, resultOf, viewer: context.viewer, requestId: request.id });
  }

  const app = createHttpServer(service, settings.SOUK_MAX_BODY_BYTES * GATEWAY_ALLOWANCE);
  app.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    async handler(request, reply) {
      if (!wantsEventStream(request)) return answerJson.call(app, request, reply);
      const results = await subscribe(request, await contextOf(request, reply)).catch((error: unknown) =>
        streams.format({ errors: [locatedError(error, undefined)] }),
      );
      return sendEventStream(reply, results);
    },
  });
  for (const { routes } of [subgraph, ...features]) await routes?.(app);
  await listen(service, app);
}

async function identify(
  service: Service,
  tokens: TokenVerifier,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<RequestContext> {
  const { headers } = request;
  const isService = hasServiceCredential(service, headers);
  let tokenError: Error | undefined;
  const viewer = await tokens.verify(headers.authorization).catch((error: Error) => {
    tokenError = error;
    return null;
  });
  const forwardedAddress = isService ? headers[CLIENT_ADDRESS_HEADER] : undefined;
  return {
    viewer,
    tokenError,
    isService,
    authorization: headers.authorization,
    clientAddress: typeof forwardedAddress === 'string' ? forwardedAddress : request.ip,
    ruleResults: new Map(),
    made: new Map(),
    setResponseHeader: (name, value) => void reply.header(name, value),
  };
}

/** Loaders remember what they read, so a payload would otherwise show data from before its mutation. */
function renewAfterMutations(schema: GraphQLSchema, renew: (context: RequestContext) => void): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = async (parent, args, context: RequestContext, info) => {
      try {
        return await resolve(parent, args, context, info);
      } finally {
        renew(context);
      }
    };
  }
}

async function startApollo(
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
