import {
  execute,
  GraphQLError,
  getNamedType,
  getNullableType,
  isScalarType,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';

export interface Execution {
  document: DocumentNode;
  operation: OperationDefinitionNode | undefined;
  queryHash: string;
  request: {
    operationName?: string;
    variables?: Record<string, unknown>;
    http?: { headers: { get(name: string): string | null } };
  };
  context: object;
}

/** Compiling costs about as much as ten runs save, so only a query that keeps coming is compiled. */
const RUNS_BEFORE_COMPILING = 3;

/** Runs operations with graphql-js, and queries that recur as code compiled by graphql-jit. */
export function createExecutor(schema: GraphQLSchema): (execution: Execution) => Promise<ExecutionResult> {
  const runs = new LRUCache<string, number>({ max: 5000 });
  const compiled = new LRUCache<string, { query?: CompiledQuery }>({ max: 200 });

  function compiledQuery({ document, operation, queryHash, request }: Execution): CompiledQuery | undefined {
    if (operation?.operation !== OperationTypeNode.QUERY) return undefined;
    const key = `${queryHash} ${request.operationName}`;
    const known = compiled.get(key);
    if (known) return known.query;
    const count = (runs.get(key) ?? 0) + 1;
    runs.set(key, count);
    if (count <= RUNS_BEFORE_COMPILING) return undefined;
    runs.delete(key);
    const query = compile(schema, document, request.operationName);
    compiled.set(key, { query });
    return query;
  }

  return async (execution) => {
    const { document, context, request } = execution;
    const fast = await compiledQuery(execution)?.query(undefined, context, request.variables);
    // A result without `data` means bad variables. Nothing ran, and graphql-js words that best.
    if (fast && 'data' in fast)
      return fast.errors ? { ...fast, errors: fast.errors.map(asGraphQLError) } : fast;
    const { operationName, variables: variableValues } = request;
    const result = await execute({ schema, document, contextValue: context, operationName, variableValues });
    return 'data' in result ? result : { errors: result.errors?.map(asBadInput) };
  };
}

function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName?: string,
): CompiledQuery | undefined {
  if (hasCompoundScalar(schema, document)) return undefined;
  const result = compileQuery(schema, document, operationName, { useExperimentalPathBasedSkipInclude: true });
  return isCompiledQuery(result) ? result : undefined;
}

/** Such as `{ colour: $colour }` for a `JSON`. graphql-jit would read it once, without its variables. */
function hasCompoundScalar(schema: GraphQLSchema, document: DocumentNode): boolean {
  const types = new TypeInfo(schema);
  let isFound = false;
  const visitor = visitWithTypeInfo(types, {
    ObjectValue: () => void (isFound ||= isScalarType(getNamedType(types.getInputType()))),
    ListValue: () => void (isFound ||= isScalarType(getNullableType(types.getParentInputType()))),
  });
  visit(document, visitor);
  return isFound;
}

/** graphql-jit's errors only look like the real thing: they may lack `extensions`. */
const asGraphQLError = ({ message, path, originalError }: GraphQLError) =>
  new GraphQLError(message, { path, originalError });

export const asBadInput = ({ message, nodes }: GraphQLError): GraphQLError =>
  new GraphQLError(message, { nodes, extensions: { code: 'BAD_USER_INPUT' } });
