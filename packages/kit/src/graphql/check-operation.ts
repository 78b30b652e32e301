import { isNonNullType, Kind, separateOperations, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import type { Operation } from '../limits/measure.ts';
import { checkQueryLimits } from '../limits/query-limits.ts';
import type { Limits } from '../service/limit-settings.ts';
import { codedError } from './errors.ts';

/** What validation cannot check, because it depends on the variables. Throws before anything has run. */
export function checkOperation(operation: Operation, limits: Limits): void {
  checkQueryLimits(operation, limits);
  checkNullVariables(operation);
}

/**
 * A nullable variable may stand where null may not, if either has a default. Passing null anyway would fail
 * in the middle of execution, with an error that looks like the server's fault.
 */
function checkNullVariables({ schema, document, operation, variables }: Operation): void {
  if (!variables || !Object.values(variables).includes(null)) return;
  const types = new TypeInfo(schema);
  visit(
    separateOperations(document)[operation.name?.value ?? ''] ?? document,
    visitWithTypeInfo(types, {
      [Kind.VARIABLE_DEFINITION]: () => false,
      [Kind.VARIABLE]({ name }) {
        if (variables[name.value] !== null || !isNonNullType(types.getInputType())) return;
        throw codedError('BAD_USER_INPUT', `Variable "$${name.value}" must not be null.`, {
          http: { status: 400 },
        });
      },
    }),
  );
}
