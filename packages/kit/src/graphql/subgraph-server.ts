import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { TokenVerifier } from '../access/tokens.ts';
import type { WithinBudget } from '../limits/answer-budget.ts';
import { GATEWAY_ALLOWANCE } from '../limits/query-limits.ts';
import { createHttpServer, type HttpServer } from '../service/http.ts';
import { hasServiceCredential } from '../service/service-credential.ts';
import type { Service } from '../service/service.ts';
import { createResultStreams } from '../streams/result-stream.ts';
import { sendEventStream, wantsEventStream } from '../streams/sse.ts';
import { acceptWebSockets, authorizationIn, createWebSocketHandler } from '../streams/websocket.ts';
import { startApollo } from './apollo-server.ts';
import { codedError } from './errors.ts';
import type { Contexts } from './request-context.ts';
import { subscribe } from './subscribe.ts';

interface Needs {
  service: Service;
  schema: GraphQLSchema;
  tokens: TokenVerifier;
  contexts: Contexts;
  withinBudget: WithinBudget;
}

/** `token` is what Apollo Router sends, and what Hive Gateway's manual shows. */
const TOKEN_PARAMS = ['authorization', 'Authorization', 'token'];

/**
 * `/graphql`: queries and mutations as JSON. Subscriptions come as Server-Sent Events for Souk's gateway, and over
 * WebSocket for other routers.
 */
export async function createSubgraphServer(needs: Needs): Promise<HttpServer> {
  const { service, schema, tokens, contexts, withinBudget } = needs;
  const maxBytes = service.settings.SOUK_MAX_BODY_BYTES * GATEWAY_ALLOWANCE;
  const app = createHttpServer(service, maxBytes);
  const streams = createResultStreams(service, tokens);
  const subscribing = { ...needs, streams };

  const contextOf = (request: FastifyRequest, reply: FastifyReply) =>
    contexts.create(request, request.headers.authorization, reply);
  const answerJson = fastifyApolloHandler(await startApollo(service, schema, withinBudget), {
    context: contextOf,
  });

  async function handler(request: FastifyRequest, reply: FastifyReply) {
    if (!wantsEventStream(request)) return answerJson.call(app, request, reply);
    const results = await subscribe(subscribing, request.body, await contextOf(request, reply)).then(
      (started) => started.results,
      streams.failure,
    );
    return sendEventStream(reply, results);
  }

  const isRouter = ({ headers }: FastifyRequest) => hasServiceCredential(service, headers);
  const wsHandler = createWebSocketHandler(service, {
    // A router may carry all its guests' subscriptions on one connection.
    limitOf: (request) =>
      isRouter(request) ? 'SOUK_MAX_SUBSCRIPTIONS' : 'SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION',
    async start({ request, params }, payload) {
      const authorization = request.headers.authorization || authorizationIn(params, TOKEN_PARAMS);
      return subscribe(subscribing, payload, await contexts.create(request, authorization));
    },
    failure: streams.failure,
  });

  // Browsers keep pages from reading a subgraph over HTTP, since it sends no CORS headers, but not over WebSocket.
  function refusePages(request: FastifyRequest, reply: FastifyReply, next: () => void): void {
    if (!request.ws || request.headers.origin === undefined || isRouter(request)) return next();
    const refusal = codedError(
      'FORBIDDEN',
      'A page may not open a WebSocket to a subgraph. Use the gateway.',
    );
    void reply.code(403).send(streams.failure(refusal));
  }

  app.post('/graphql', handler);
  // In a scope of their own, the hooks for WebSockets cost a POST nothing.
  await app.register(async (scope) => {
    await acceptWebSockets(service, scope, maxBytes);
    scope.route({ method: 'GET', url: '/graphql', preValidation: refusePages, handler, wsHandler });
  });
  return app;
}
