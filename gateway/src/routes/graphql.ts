import type { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { HttpServer } from '@souk/kit';
import {
  authorizationIn,
  codedError,
  createWebSocketHandler,
  sendEventStream,
  wantsEventStream,
  type OperationRequest,
} from '@souk/kit/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import { contextFor, type Caller, type Context } from '../context.ts';
import { parametersOf, replaceParameters } from '../operations/parameters.ts';
import type { StreamedOperations } from '../operations/streamed-operations.ts';
import type { GatewayService } from '../settings.ts';
import type { Admission } from '../traffic/admission.ts';
import { TOO_BUSY } from '../traffic/load-shedding.ts';
import { etagOf, type Response, type ResponseCache } from '../traffic/response-cache.ts';
import { sendGraphiql, wantsGraphiql } from './graphiql.ts';

interface Needs {
  service: GatewayService;
  apollo: ApolloServer<Context>;
  operations: StreamedOperations;
  admission: Admission;
  cache: ResponseCache | undefined;
}

/** `/graphql`: JSON over GET and POST, Server-Sent Events, WebSocket, and GraphiQL for a browser. */
export function addGraphqlRoute(app: HttpServer, needs: Needs): void {
  const { service, apollo, operations, admission, cache } = needs;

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

  async function answerJson(
    request: FastifyRequest,
    reply: FastifyReply,
    caller: Caller,
    listed?: OperationRequest,
  ) {
    if (listed) replaceParameters(request, listed);
    const fetch = () => askApollo(request, reply, caller);
    const { body, contentType, etag } = await (cache?.answer(request, fetch) ?? fetch());
    if (!etag) return reply.header('cache-control', 'no-store').send(body);
    void reply.headers({ etag, 'cache-control': 'no-cache', vary: 'origin, authorization, accept' });
    const isUnchanged = request.method === 'GET' && request.headers['if-none-match']?.includes(etag);
    return isUnchanged ? reply.code(304).send() : reply.type(contentType).send(body);
  }

  async function startStream(request: FastifyRequest, caller: Caller, listed?: OperationRequest) {
    const prepared = operations.prepare(listed ?? parametersOf(request));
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
    const arrival = {
      request,
      authorization: request.headers.authorization,
      parameters: () => parametersOf(request),
    };
    try {
      if (!wantsEventStream(request))
        return await admission.admit(arrival, (caller, listed) => answerJson(request, reply, caller, listed));
      const results = await admission
        .admit(arrival, (caller, listed) => startStream(request, caller, listed))
        .catch((error: unknown) => {
          // A 503 makes a client try again later. Any other refusal is the stream's one result.
          if (error === TOO_BUSY) throw error;
          return operations.failure(error);
        });
      return await sendEventStream(reply, results);
    } catch (error) {
      return refuse(reply, error);
    }
  }

  const wsHandler = createWebSocketHandler(service, {
    limitOf: () => 'SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION',
    start({ request, params }, payload) {
      const authorization = authorizationIn(params, ['authorization', 'Authorization']);
      return admission.admit(
        { request, authorization, parameters: () => payload },
        async (caller, listed) => {
          const prepared = operations.prepare(listed ?? payload);
          return { prepared, results: await operations.run(prepared, caller) };
        },
      );
    },
    failure: operations.failure,
  });

  app.route({
    method: 'GET',
    url: '/graphql',
    exposeHeadRoute: false,
    handler,
    async preValidation(request, reply) {
      try {
        if (request.ws) admission.checkOrigin(request);
      } catch (error) {
        return refuse(reply, error);
      }
    },
    wsHandler,
  });
  app.post('/graphql', handler);
}
