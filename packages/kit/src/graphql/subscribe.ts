import { createSourceEventStream, execute, OperationTypeNode, type GraphQLSchema } from 'graphql';
import type { RequestContext } from '../access/viewer.ts';
import type { WithinBudget } from '../limits/answer-budget.ts';
import { currentRequestId } from '../service/request-scope.ts';
import type { Service } from '../service/service.ts';
import { prepareOperation } from '../streams/prepare.ts';
import type { ResultStreams } from '../streams/result-stream.ts';
import type { StartedOperation } from '../streams/websocket.ts';
import { codedError } from './errors.ts';
import { asBadInput } from './executor.ts';
import type { Contexts } from './request-context.ts';

interface Needs {
  service: Service;
  schema: GraphQLSchema;
  contexts: Contexts;
  withinBudget: WithinBudget;
  streams: ResultStreams;
}

/** Starts a subgraph's subscription, whichever transport carries it. Throws a coded error for a bad request. */
export async function subscribe(
  { service, schema, contexts, withinBudget, streams }: Needs,
  body: unknown,
  context: RequestContext,
): Promise<StartedOperation> {
  const prepared = prepareOperation(service, schema, body, { isLimited: !context.isService });
  const { document, operation, variables } = prepared;
  if (operation.operation !== OperationTypeNode.SUBSCRIPTION)
    throw codedError('BAD_REQUEST', 'A subgraph streams only subscriptions.');

  const args = { schema, document, operationName: operation.name?.value, variableValues: variables };
  const events = await createSourceEventStream({ ...args, contextValue: context });
  if (!(Symbol.asyncIterator in events)) {
    const errors = events.errors?.map((error) => (error.path ? error : asBadInput(error)));
    return { prepared, results: streams.format({ errors }) };
  }
  const resultOf = (rootValue: unknown) =>
    withinBudget({ context, kind: operation.operation }, () =>
      execute({ ...args, rootValue, contextValue: contexts.renew(context) }),
    );
  const requestId = currentRequestId() ?? '';
  return { prepared, results: streams.open({ events, resultOf, viewer: context.viewer, requestId }) };
}
