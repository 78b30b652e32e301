import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { MongoNetworkError, MongoServerError, MongoServerSelectionError } from 'mongodb';
import { currentRequestId } from '../service/request-scope.ts';
import type { Service } from '../service/service.ts';
import { UserError, UserErrors } from './user-errors.ts';

/** A top-level error whose message is meant for the caller. */
export const codedError = (code: string, message: string, extensions?: object): GraphQLError =>
  new GraphQLError(message, { extensions: { code, ...extensions } });

export const unauthenticated = (message = 'Sign in to do this.') => codedError('UNAUTHENTICATED', message);
export const forbidden = (message = 'You are not allowed to do this.') => codedError('FORBIDDEN', message);
export const badInput = (message: string) => codedError('BAD_USER_INPUT', message);

/** Something that this request needs is down or too slow. The outcome of a mutation is then unknown. */
export const unavailable = (message: string, extensions?: object) =>
  codedError('SERVICE_UNAVAILABLE', message, extensions);

/** ShutdownInProgress, PrimarySteppedDown, NotWritablePrimary, InterruptedAtShutdown, …DueToReplStateChange */
const FAILOVER_CODES = new Set<unknown>([91, 189, 10107, 11600, 11602]);

const isDatabaseOutage = (error: unknown): boolean =>
  error instanceof MongoNetworkError ||
  error instanceof MongoServerSelectionError ||
  // A bulk write wraps the error that stopped it.
  (error instanceof MongoServerError &&
    (FAILOVER_CODES.has(error.code) || isDatabaseOutage(error.errorResponse)));

const rootCause = (error: unknown): unknown =>
  error instanceof Error && 'originalError' in error && error.originalError
    ? rootCause(error.originalError)
    : error;

export type ErrorFormatter = (formatted: GraphQLFormattedError, error: unknown) => GraphQLFormattedError;

/** The one place that decides what a caller learns of an error. Whatever has no code is logged and masked. */
export function createErrorFormatter({ log, isProduction, name }: Service): ErrorFormatter {
  return (formatted, error) => {
    const cause = rootCause(error);
    const { path, locations } = formatted;
    const { http: _status, ...extensions } = formatted.extensions ?? {};
    const reply = (message: string, more: Record<string, unknown>) => ({
      message,
      locations,
      path,
      extensions: more,
    });

    if (cause instanceof UserError || cause instanceof UserErrors) {
      const field = cause instanceof UserError ? cause.field : cause.errors[0]?.field;
      return reply(cause.message, { code: 'BAD_USER_INPUT', field });
    }
    // An internal error that has a request id was logged and masked by the subgraph it came from.
    if (extensions.code && (extensions.code !== 'INTERNAL_SERVER_ERROR' || extensions.requestId)) {
      return reply(
        isProduction ? formatted.message.replace(/ ?Did you mean .*$/s, '') : formatted.message,
        extensions,
      );
    }

    const requestId = currentRequestId();
    log.error({ err: cause, path }, 'a field failed');
    if (isDatabaseOutage(cause)) {
      return reply(`The ${name} service cannot reach its database.`, {
        code: 'SERVICE_UNAVAILABLE',
        requestId,
      });
    }
    return reply(isProduction ? 'Internal error.' : formatted.message, {
      code: 'INTERNAL_SERVER_ERROR',
      requestId,
    });
  };
}
