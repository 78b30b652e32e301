import { GraphQLError, Lexer, TokenKind, type Source } from 'graphql';
import { codedError } from '../graphql/errors.ts';
import type { Limits } from '../service/limit-settings.ts';
import { measure, type Operation } from './measure.ts';

/** The gateway rewrites operations and sends entity batches, so what it sends may exceed what it accepts. */
export const GATEWAY_ALLOWANCE = 16;

export const overLimit = (measured: string, actual: number, limit: number): GraphQLError =>
  codedError('QUERY_TOO_COMPLEX', `The operation's ${measured} is ${actual}; the limit is ${limit}.`, {
    measured,
    actual,
    limit,
    http: { status: 400 },
  });

/** Throws QUERY_TOO_COMPLEX, with the limit and the measured value, for an operation that is over one. */
export function checkQueryLimits(operation: Operation, limits: Limits): void {
  const size = measure(operation, limits.SOUK_DEFAULT_PAGE_SIZE);
  const checks: [string, number, number][] = [
    ['depth', size.depth, limits.SOUK_MAX_DEPTH],
    ['number of aliases', size.aliases, limits.SOUK_MAX_ALIASES],
    ['number of directives', size.directives, limits.SOUK_MAX_DIRECTIVES],
    ['number of fields', size.fields, limits.SOUK_MAX_FIELDS],
    ['page size', size.pageSize, limits.SOUK_MAX_PAGE_SIZE],
    ['cost', size.cost, limits.SOUK_MAX_COST],
    ['depth of variables', depthOf(operation.variables), limits.SOUK_MAX_VARIABLE_DEPTH],
  ];
  for (const [measured, actual, limit] of checks) {
    if (actual > limit) throw overLimit(measured, actual, limit);
  }
}

/** The parser stops at the token limit without counting further. This gives its error the measured value. */
export function explainTokenLimit(error: unknown, limits: Limits): GraphQLError | undefined {
  const isTokenLimit =
    error instanceof GraphQLError &&
    /^Syntax Error: Document contains more tha. \d+ tokens/.test(error.message);
  return isTokenLimit && error.source
    ? overLimit('number of tokens', countTokens(error.source), limits.SOUK_MAX_TOKENS)
    : undefined;
}

function countTokens(source: Source): number {
  const lexer = new Lexer(source);
  let count = 0;
  try {
    while (lexer.advance().kind !== TokenKind.EOF) count++;
  } catch {
    // The text goes wrong further on; the count so far is already over the limit.
  }
  return count;
}

/** Level by level, because recursion is what deep JSON would overflow. */
function depthOf(value: unknown): number {
  const containers = (values: unknown[]) =>
    values.filter((item): item is object => typeof item === 'object' && item !== null);
  let depth = 0;
  for (let level = containers([value]); level.length > 0; depth++) {
    level = containers(level.flatMap((container): unknown[] => Object.values(container)));
  }
  return depth;
}
