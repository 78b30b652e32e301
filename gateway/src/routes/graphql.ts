import type { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import {
  codedError,
  sendEventStream,
  wantsEventStream,
  type HttpServer,
  type TokenVerifier,
} from '@souk/kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import { contextFor, identify, type Caller, type Context } from '../context.ts';
import type { AllowList } from '../operations/allow-list.ts';
import { parametersOf, replaceParameters } from '../operations/parameters.ts';
import type { StreamedOperations } from '../operations/streamed-operations.ts';
import type { GatewayService } from '../settings.ts';
import { createWebSocketHandler, type Admit } from '../subscriptions/websocket.ts';
import { createLoadShedder } from '../traffic/load-shedding.ts';
import type { RequestLimit } from '../traffic/request-limit.ts';
import { etagOf, type Response, type ResponseCache } from '../traffic/response-cache.ts';
import { sendGraphiql, wantsGraphiql } from './graphiql.ts';

interface Needs {
  service: GatewayService;
  apollo: ApolloServer<Context>;
  operations: StreamedOperations;
  tokens: TokenVerifier;
  requestLimit: RequestLimit | undefined;
  allowList: AllowList | undefined;
  cache: ResponseCache | undefined;
}

/** `/graphql`: JSON over GET and POST, Server-Sent Events, WebSocket, and GraphiQL for a browser. */
export function addGraphqlRoute(app: HttpServer, needs: Needs): void {
  const { service, apollo, operations, tokens, requestLimit, allowList, cache } = needs;
  const shedder = createLoadShedder(service.settings.SOUK_MAX_CONCURRENT_REQUESTS);

  async function admitCaller(request: FastifyRequest, authorization: string | undefined): Promise<Caller> {
    const caller = await identify(tokens, authorization, request.ip);
    await requestLimit?.(caller);
    return caller;
  }

  const admit: Admit = async (request, authorization, operation) => {
    const caller = await admitCaller(request, authorization);
    return { caller, operation: allowList?.(operation, caller.viewer) ?? operation };
  };

  async function askApollo(request: FastifyRequest, reply: FastifyReply, caller: Caller): Promise<Response> {
    const context = contextFor(caller);
    const handler = fastifyApolloHandler(apollo, { context: () => Promise.resolve(context) });
    const body = (await handler.call(app, request, reply)) as string;
    const isPublic = cache && !caller.authorization && context.outcome.isPublicRead;
    return {
      body,
      contentType: String(reply.getHeader('content-type')),
      etag: isPublic ? etagOf(body) : undefined,
    };
  }

  async function answerJson(request: FastifyRequest, reply: FastifyReply) {
    const caller = await admitCaller(request, request.headers.authorization);
    if (allowList) replaceParameters(request, allowList(parametersOf(request), caller.viewer));
    const fetch = () => askApollo(request, reply, caller);
    const { body, contentType, etag } = await (cache?.answer(request, fetch) ?? fetch());
    if (!etag) return reply.header('cache-control', 'no-store').send(body);
    void reply.headers({ etag, 'cache-control': 'no-cache', vary: 'origin, authorization, accept' });
    const isUnchanged = request.method === 'GET' && request.headers['if-none-match']?.includes(etag);
    return isUnchanged ? reply.code(304).send() : reply.type(contentType).send(body);
  }

  async function startStream(request: FastifyRequest) {
    const { caller, operation } = await admit(request, request.headers.authorization, parametersOf(request));
    const prepared = operations.prepare(operation);
    if (request.method === 'GET' && prepared.operation.operation === OperationTypeNode.MUTATION)
      throw codedError('BAD_REQUEST', 'Send a mutation with POST.');
    return operations.run(prepared, caller);
  }

  function refuse(reply: FastifyReply, error: unknown) {
    if (!(error instanceof GraphQLError)) throw error;
    const { http, retryAfter } = error.extensions as { http?: { status: number }; retryAfter?: number };
    if (retryAfter) void reply.header('retry-after', retryAfter);
    return reply.code(http?.status ?? 400).send(operations.failure(error));
  }

  async function handler(request: FastifyRequest, reply: FastifyReply) {
    if (!service.isProduction && wantsGraphiql(request)) return sendGraphiql(reply);
    if (shedder.refuses(reply)) return reply;
    if (wantsEventStream(request))
      return sendEventStream(
        reply,
        await shedder.during(() => startStream(request).catch(operations.failure)),
      );
    return shedder.during(() => answerJson(request, reply).catch((error: unknown) => refuse(reply, error)));
  }

  app.route({
    method: 'GET',
    url: '/graphql',
    exposeHeadRoute: false,
    handler,
    wsHandler: createWebSocketHandler(service, operations, admit),
  });
  app.post('/graphql', handler);
}
