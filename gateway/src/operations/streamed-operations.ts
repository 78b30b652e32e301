import { currentRequestId, hashSecret } from '@souk/kit';
import {
  asBadInput,
  codedError,
  createResultStreams,
  prepareOperation,
  type Operation,
  type OperationRequest,
  type ResultStream,
  type TokenVerifier,
} from '@souk/kit/internal';
import { OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import { contextFor, type Caller } from '../context.ts';
import type { GatewayService } from '../settings.ts';
import { createSharedSubscriptions } from '../subscriptions/shared-subscriptions.ts';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import type { AfterOperation } from './apollo-server.ts';

export interface PreparedOperation extends Operation {
  queryHash: string;
}

export type StreamedOperations = ReturnType<typeof createStreamedOperations>;

/** Runs what arrives over WebSocket or Server-Sent Events, under the same limits and masking as over HTTP. */
export function createStreamedOperations(needs: {
  service: GatewayService;
  supergraph: LiveSupergraph;
  tokens: TokenVerifier;
  afterOperation: AfterOperation;
}) {
  const { service, supergraph, tokens, afterOperation } = needs;
  const streams = createResultStreams(service, tokens);
  const subscriptions = createSharedSubscriptions(service, supergraph);

  async function start(
    prepared: PreparedOperation,
    caller: Caller,
  ): Promise<ResultStream | FormattedExecutionResult> {
    const { document, queryHash, operation, variables } = prepared;
    const execution = {
      document,
      operation,
      queryHash,
      request: { operationName: operation.name?.value, variables },
      context: contextFor(caller),
    };
    if (operation.operation !== OperationTypeNode.SUBSCRIPTION) {
      const result = await supergraph.current().execute(execution);
      afterOperation(prepared);
      return streams.format('data' in result ? result : { errors: result.errors?.map(asBadInput) });
    }

    const viewer = await tokens.verify(caller.authorization);
    const events = await subscriptions.join(execution);
    return streams.open({
      events,
      resultOf: (result) => result,
      viewer,
      requestId: currentRequestId() ?? '',
    });
  }

  return {
    failure: streams.failure,
    /** Throws a coded error for a request that is malformed, invalid or over a limit. */
    prepare(request: OperationRequest): PreparedOperation {
      if (request.query === undefined && request.extensions?.persistedQuery) {
        throw codedError('PERSISTED_QUERY_NOT_FOUND', 'PersistedQueryNotFound');
      }
      const operation = prepareOperation(service, supergraph.current().schema, request, { isLimited: true });
      return { ...operation, queryHash: hashSecret(request.query ?? '') };
    },
    run: (prepared: PreparedOperation, caller: Caller) => start(prepared, caller).catch(streams.failure),
  };
}
