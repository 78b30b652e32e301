import { codedError, inRequest, type ResultStream } from '@souk/kit/internal';
import {
  GraphQLError,
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import { makeHandler } from 'graphql-ws/use/@fastify/websocket';
import { randomUUID } from 'node:crypto';
import type { StreamedOperations } from '../operations/streamed-operations.ts';
import type { GatewayService } from '../settings.ts';
import type { Admission } from '../traffic/admission.ts';

/** Speaks the `graphql-transport-ws` protocol. Each operation is admitted by itself, so its token is checked anew. */
export function createWebSocketHandler(
  service: GatewayService,
  operations: StreamedOperations,
  admission: Admission,
) {
  const limit = service.settings.SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION;
  // graphql-ws loses track of a stream whose id a client uses again too soon, and it would keep its slot for ever.
  const streamsBySocket = new WeakMap<object, Map<object, ResultStream>>();
  // The operation has run by now, within its admission.
  const outcomeOf = ({ rootValue }: ExecutionArgs) => rootValue as ExecutionResult;

  return makeHandler({
    onConnect: ({ extra }) => void streamsBySocket.set(extra.socket, new Map()),
    onSubscribe({ connectionParams, extra: { request, socket }, subscriptions }, _id, payload) {
      const openCount = Object.keys(subscriptions).length;
      return inRequest(randomUUID(), async () => {
        try {
          if (openCount > limit) {
            const message = `A connection holds at most ${limit} operations (SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION).`;
            throw codedError('TOO_MANY_SUBSCRIPTIONS', message, { limit });
          }
          const arrival = {
            request,
            authorization: authorizationIn(connectionParams),
            parameters: () => payload,
          };
          return await admission.admit(arrival, async (caller, listed) => {
            const prepared = operations.prepare(listed ?? payload);
            const outcome = await operations.run(prepared, caller);
            if (Symbol.asyncIterator in outcome) streamsBySocket.get(socket)?.set(payload, outcome);
            const { schema, document } = prepared;
            return { schema, document, operationName: payload.operationName, rootValue: outcome };
          });
        } catch (error) {
          return (operations.failure(error).errors ?? []).map(
            ({ message, extensions }) => new GraphQLError(message, { extensions }),
          );
        }
      });
    },
    execute: outcomeOf,
    subscribe: outcomeOf,
    // Results are formatted already.
    onNext: (_context, _id, _payload, _args, result) => result as FormattedExecutionResult,
    onComplete: ({ extra }, _id, payload) => void streamsBySocket.get(extra.socket)?.delete(payload),
    onClose: ({ extra }) => streamsBySocket.get(extra.socket)?.forEach((stream) => void stream.return?.()),
  });
}

function authorizationIn(params: Readonly<Record<string, unknown>> | undefined): string | undefined {
  const given = params?.authorization ?? params?.Authorization;
  if (given === undefined || given === null || given === '') return undefined;
  if (typeof given !== 'string' || !/^[ -~]{1,4096}$/.test(given)) {
    throw codedError('UNAUTHENTICATED', 'connectionParams.authorization must be "Bearer <access token>".');
  }
  return /^Bearer /i.test(given) ? given : `Bearer ${given}`;
}
