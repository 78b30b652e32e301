import { destination, pino, type Logger } from 'pino';
import { currentRequestId } from './request-scope.ts';

export type { Logger };

/** Only these parts of an error are logged: libraries attach whole requests, credentials included. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error))
    return { message: String((error as { message?: unknown } | null)?.message ?? error) };
  return {
    type: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
    cause: error.cause && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}

export function createLog(service: string, level: string): Logger {
  // Lines are gathered for a moment, which saves a system call per request.
  const stdout = destination({ sync: true, minLength: 8192, periodicFlush: 100 });
  process.on('exit', () => stdout.flushSync());
  return pino(
    {
      level,
      base: { service },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ requestId: currentRequestId() }),
      serializers: { err: describeError },
    },
    stdout,
  );
}
