import { locatedError, type ExecutionResult, type FormattedExecutionResult } from 'graphql';
import type { TokenVerifier } from '../access/tokens.ts';
import type { Viewer } from '../access/viewer.ts';
import { createErrorFormatter, unavailable } from '../graphql/errors.ts';
import { inRequest } from '../service/request-scope.ts';
import type { Service } from '../service/service.ts';

export type ResultStream = AsyncIterableIterator<FormattedExecutionResult>;

export interface StreamSource<Event> {
  events: AsyncIterable<Event>;
  resultOf(event: Event): ExecutionResult | Promise<ExecutionResult>;
  viewer: Viewer | null;
  requestId: string;
}

export interface ResultStreams {
  /**
   * Turns events into results, one at a time and in order. The stream never just falls silent: when its source
   * fails, its token runs out or the service drains, the last result is an error that says so.
   */
  open<Event>(source: StreamSource<Event>): ResultStream;
  /** Masks a result's errors as they are masked over HTTP. */
  format(result: ExecutionResult): FormattedExecutionResult;
  /** The result that stands for a thrown error. */
  failure(error: unknown): FormattedExecutionResult;
}

const DONE = { done: true, value: undefined } as const;

export function createResultStreams(service: Service, tokens: TokenVerifier): ResultStreams {
  const formatError = createErrorFormatter(service);
  const interrupts = new Set<(reason: Error) => void>();
  const shuttingDown = () => unavailable(`The ${service.name} service is restarting. Subscribe again.`);
  service.draining.addEventListener('abort', () =>
    interrupts.forEach((interrupt) => interrupt(shuttingDown())),
  );

  const format: ResultStreams['format'] = ({ data, errors }) => ({
    ...(data !== undefined && { data }),
    ...(errors?.length && { errors: errors.map((error) => formatError(error.toJSON(), error)) }),
  });

  const failure = (error: unknown) => format({ errors: [locatedError(error, undefined)] });

  function open<Event>(source: StreamSource<Event>): ResultStream {
    const events = source.events[Symbol.asyncIterator]();
    let isClosed = false;
    let closingError: unknown;
    let abandonRead: (() => void) | undefined;

    function close(reason?: unknown): void {
      if (isClosed) return;
      isClosed = true;
      closingError = reason;
      interrupts.delete(close);
      stopWatching?.();
      abandonRead?.();
      events.return?.().catch(() => undefined);
    }

    const stopWatching = source.viewer ? tokens.watch(source.viewer, close) : undefined;
    interrupts.add(close);
    if (service.draining.aborted) close(shuttingDown());

    const read = () =>
      new Promise<IteratorResult<Event>>((resolve, reject) => {
        abandonRead = () => resolve(DONE);
        events.next().then(resolve, reject);
      });

    async function next(): Promise<IteratorResult<FormattedExecutionResult>> {
      try {
        const event = isClosed ? DONE : await read();
        if (!event.done) return { done: false, value: format(await source.resultOf(event.value)) };
        close();
      } catch (error) {
        close(error);
      }
      const reason = closingError;
      closingError = undefined;
      return reason ? { done: false, value: failure(reason) } : DONE;
    }

    const stream: ResultStream = {
      [Symbol.asyncIterator]: () => stream,
      next: () => inRequest(source.requestId, next),
      return() {
        close();
        return Promise.resolve(DONE);
      },
    };
    return stream;
  }

  return { open, format, failure };
}
