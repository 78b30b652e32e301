import {
  getOperationAST,
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  parse,
  specifiedRules,
  validate,
  type GraphQLSchema,
} from 'graphql';
import { z } from 'zod';
import { checkOperation } from '../graphql/check-operation.ts';
import { codedError } from '../graphql/errors.ts';
import type { Operation } from '../limits/measure.ts';
import { explainTokenLimit } from '../limits/query-limits.ts';
import type { Service } from '../service/service.ts';

const operationRequest = z.object({
  query: z.string(),
  operationName: z.string().nullish(),
  variables: z.record(z.string(), z.unknown()).nullish(),
});

/** What Apollo Server does before it executes, for the transports that it does not serve. Throws coded errors. */
export function prepareOperation(
  service: Service,
  schema: GraphQLSchema,
  body: unknown,
  { isLimited }: { isLimited: boolean },
): Operation {
  const request = operationRequest.safeParse(body).data;
  if (!request) throw codedError('BAD_REQUEST', 'Send a `query` as text, and any `variables` as an object.');

  const document = parseQuery(service, request.query, isLimited);
  const rules = service.isProduction ? [...specifiedRules, NoSchemaIntrospectionCustomRule] : specifiedRules;
  const [invalid] = validate(schema, document, rules);
  if (invalid) throw codedError('GRAPHQL_VALIDATION_FAILED', invalid.message);
  const operation = getOperationAST(document, request.operationName);
  if (!operation)
    throw codedError('OPERATION_RESOLUTION_FAILURE', 'Name one of the operations in `operationName`.');

  const prepared = { schema, document, operation, variables: request.variables ?? undefined };
  if (isLimited) checkOperation(prepared, service.settings);
  return prepared;
}

function parseQuery({ settings }: Service, query: string, isLimited: boolean) {
  try {
    return parse(query, { maxTokens: isLimited ? settings.SOUK_MAX_TOKENS : undefined });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw explainTokenLimit(error, settings) ?? codedError('GRAPHQL_PARSE_FAILED', error.message);
  }
}
