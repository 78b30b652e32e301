import { codedError, inRequest, type OperationRequest } from '@souk/kit';
import type { FastifyRequest } from 'fastify';
import {
  GraphQLError,
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import { makeHandler } from 'graphql-ws/use/@fastify/websocket';
import { randomUUID } from 'node:crypto';
import type { Caller } from '../context.ts';
import type { StreamedOperations } from '../operations/streamed-operations.ts';
import type { GatewayService } from '../settings.ts';

/** Identifies the caller and applies the rate limit and the allow-list, as for any HTTP request. */
export type Admit = (
  request: FastifyRequest,
  authorization: string | undefined,
  operation: OperationRequest,
) => Promise<{ caller: Caller; operation: OperationRequest }>;

/** Speaks the `graphql-transport-ws` protocol. The token is checked for each operation, not once per socket. */
export function createWebSocketHandler(
  service: GatewayService,
  operations: StreamedOperations,
  admit: Admit,
) {
  const limit = service.settings.SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION;
  const runPrepared = ({ contextValue }: ExecutionArgs) =>
    (contextValue as { run(): Promise<ExecutionResult> }).run();

  return makeHandler({
    onSubscribe({ connectionParams, extra, subscriptions }, _id, payload) {
      const requestId = randomUUID();
      const openCount = Object.keys(subscriptions).length;
      return inRequest(requestId, async () => {
        try {
          if (openCount > limit)
            throw codedError('TOO_MANY_SUBSCRIPTIONS', `A connection holds at most ${limit} operations.`, {
              limit,
            });
          const { caller, operation } = await admit(
            extra.request,
            authorizationIn(connectionParams),
            payload,
          );
          const prepared = operations.prepare(operation);
          const run = () => inRequest(requestId, () => operations.run(prepared, caller));
          return {
            schema: prepared.schema,
            document: prepared.document,
            operationName: payload.operationName,
            contextValue: { run },
          };
        } catch (error) {
          return (operations.failure(error).errors ?? []).map(
            ({ message, extensions }) => new GraphQLError(message, { extensions }),
          );
        }
      });
    },
    execute: runPrepared,
    subscribe: runPrepared,
    // Results are formatted already.
    onNext: (_context, _id, _payload, _args, result) => result as FormattedExecutionResult,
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
