import websocket from '@fastify/websocket';
import type { FastifyRequest } from 'fastify';
import {
  GraphQLError,
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import { makeHandler } from 'graphql-ws/use/@fastify/websocket';
import { randomUUID } from 'node:crypto';
import { codedError } from '../graphql/errors.ts';
import type { Operation } from '../limits/measure.ts';
import type { HttpServer } from '../service/http.ts';
import { inRequest } from '../service/request-scope.ts';
import type { Service } from '../service/service.ts';
import type { ResultStream } from './result-stream.ts';
import type { OperationRequest } from './sse.ts';

interface Connection {
  /** The handshake. */
  request: FastifyRequest;
  /** What came with `connection_init`. */
  params: Readonly<Record<string, unknown>>;
}

export interface StartedOperation {
  prepared: Operation;
  results: ResultStream | FormattedExecutionResult;
}

interface WebSocketOperations {
  /** The setting that bounds a connection's open operations. */
  limitOf(request: FastifyRequest): 'SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION' | 'SOUK_MAX_SUBSCRIPTIONS';
  /** Runs for each operation, so that its token is checked anew. What it throws refuses that operation alone. */
  start(connection: Connection, payload: OperationRequest): Promise<StartedOperation>;
  /** Masks what `start` throws. */
  failure(error: unknown): FormattedExecutionResult;
}

/** Lets the routes that are added after it have a `wsHandler`. */
export async function acceptWebSockets(service: Service, app: HttpServer, maxPayload: number): Promise<void> {
  await app.register(websocket, {
    options: { maxPayload },
    // 1001 tells a graphql-ws client to reconnect. The pause lets each stream send its last result first.
    preClose(done) {
      const { clients } = app.websocketServer;
      setTimeout(() => {
        for (const socket of clients) socket.close(1001, `The ${service.name} service is restarting.`);
        setTimeout(() => clients.forEach((socket) => socket.terminate()), 2000);
        done();
      }, 50);
    },
  });
}

/** A `wsHandler` that speaks the `graphql-transport-ws` protocol. */
export function createWebSocketHandler({ settings }: Service, operations: WebSocketOperations) {
  // graphql-ws loses track of a stream whose id a client uses again too soon, and it would stay open for ever.
  const streamsBySocket = new WeakMap<object, Map<object, ResultStream>>();
  // The operation has run by now, in `start`.
  const resultsOf = ({ rootValue }: ExecutionArgs) => rootValue as ExecutionResult;

  function checkRoom(request: FastifyRequest, openCount: number): void {
    const setting = operations.limitOf(request);
    const limit = settings[setting];
    if (openCount <= limit) return;
    const message = `A connection holds at most ${limit} operations (${setting}).`;
    throw codedError('TOO_MANY_SUBSCRIPTIONS', message, { limit });
  }

  return makeHandler({
    onConnect: ({ extra }) => void streamsBySocket.set(extra.socket, new Map()),
    onSubscribe: (
      { connectionParams: params = {}, extra: { request, socket }, subscriptions },
      _id,
      payload,
    ) =>
      inRequest(randomUUID(), async () => {
        try {
          checkRoom(request, Object.keys(subscriptions).length);
          const { prepared, results } = await operations.start({ request, params }, payload);
          if (Symbol.asyncIterator in results) streamsBySocket.get(socket)?.set(payload, results);
          const { schema, document } = prepared;
          return { schema, document, operationName: payload.operationName, rootValue: results };
        } catch (error) {
          return (operations.failure(error).errors ?? []).map(
            ({ message, extensions }) => new GraphQLError(message, { extensions }),
          );
        }
      }),
    execute: resultsOf,
    subscribe: resultsOf,
    // Results are formatted already.
    onNext: (_context, _id, _payload, _args, result) => result as FormattedExecutionResult,
    onComplete: ({ extra }, _id, payload) => void streamsBySocket.get(extra.socket)?.delete(payload),
    onClose: ({ extra }) => streamsBySocket.get(extra.socket)?.forEach((stream) => void stream.return?.()),
  });
}

/** As an `Authorization` header, from the first of the named parameters that is filled. */
export function authorizationIn(params: Connection['params'], names: string[]): string | undefined {
  const name = names.find((each) => (params[each] ?? '') !== '');
  if (name === undefined) return undefined;
  const given = params[name];
  if (typeof given !== 'string' || !/^[ -~]{1,4096}$/.test(given))
    throw codedError('UNAUTHENTICATED', `connectionParams.${name} must be "Bearer <access token>".`);
  return /^Bearer /i.test(given) ? given : `Bearer ${given}`;
}
