import type { FormattedExecutionResult } from 'graphql';
import type { Readable } from 'node:stream';
import { Pool, type Dispatcher } from 'undici';
import {
  currentOrigin,
  currentRequestId,
  ORIGIN_HEADER,
  REQUEST_ID_HEADER,
} from '../service/request-scope.ts';
import { SERVICE_HEADER } from '../service/service-credential.ts';
import type { Service } from '../service/service.ts';
import { endSpan, startClientSpan } from '../service/tracing.ts';
import { unavailable } from './errors.ts';

export interface Call {
  method?: 'GET' | 'POST';
  /** The subgraph's GraphQL path unless given. */
  path?: string;
  headers?: Record<string, string>;
  body?: string | Buffer | Readable;
  timeoutMs?: number;
}

export interface Answer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  text: string;
}

export interface SubgraphClient {
  /** One HTTP call with the service credential, never retried. Throws SERVICE_UNAVAILABLE without an answer. */
  send(call: Call): Promise<Answer>;
  /** The same, with the answer's body yet to be read. The timeout ends with its headers. */
  open(call: Call): Promise<Omit<Answer, 'text'> & { body: Readable }>;
  /** The same for a GraphQL operation. */
  execute(
    request: object,
    call?: Call,
  ): Promise<{ result: FormattedExecutionResult; headers: Answer['headers'] }>;
  /** The headers that mark a call as this service's, and as part of the present request. */
  serviceHeaders(): Record<string, string>;
  close(): Promise<void>;
}

export function createSubgraphClient(service: Service, name: string, url: string): SubgraphClient {
  const { origin, pathname, search } = new URL(url);
  const { settings, log, metrics } = service;
  const pool = new Pool(origin);

  function serviceHeaders(): Record<string, string> {
    const requestId = currentRequestId();
    return {
      [SERVICE_HEADER]: settings.SOUK_SERVICE_SECRET,
      ...(requestId && { [REQUEST_ID_HEADER]: requestId }),
    };
  }

  /** The cause names the address, so it goes to the log and not to the caller. */
  function failure(problem: string, err: unknown): Error {
    if (currentOrigin() === 'request') log.warn({ err, subgraph: name }, `a subgraph ${problem}`);
    return unavailable(`The ${name} service ${problem}.`, {
      serviceName: name,
      requestId: currentRequestId(),
    });
  }

  async function exchange<Read extends { status: number }>(
    { method = 'POST', path = pathname + search, body, ...call }: Call,
    read: (response: Dispatcher.ResponseData) => Read | Promise<Read>,
  ): Promise<Read> {
    const headers = {
      'content-type': 'application/json',
      ...call.headers,
      ...serviceHeaders(),
      [ORIGIN_HEADER]: currentOrigin(),
    };
    const span = startClientSpan(`${method} ${name}`, { 'souk.subgraph': name }, headers);
    metrics?.subgraphCalls.inc({ subgraph: name, origin: currentOrigin() });
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), call.timeoutMs ?? settings.SOUK_SUBGRAPH_TIMEOUT_MS);
    try {
      const answer = await read(await pool.request({ method, path, headers, body, signal: deadline.signal }));
      endSpan(span, { failed: answer.status >= 500 });
      return answer;
    } catch (error) {
      endSpan(span, { failed: true });
      throw failure(deadline.signal.aborted ? 'did not answer in time' : 'is unavailable', error);
    } finally {
      clearTimeout(timer);
    }
  }

  const send = (call: Call): Promise<Answer> =>
    exchange(call, async ({ statusCode, headers, body }) => ({
      status: statusCode,
      headers,
      text: await body.text(),
    }));

  return {
    send,
    open: (call) =>
      exchange(call, ({ statusCode, headers, body }) => ({ status: statusCode, headers, body })),
    serviceHeaders,
    close: () => pool.close(),
    async execute(request, call) {
      const { status, headers, text } = await send({ ...call, body: JSON.stringify(request) });
      const result = parseResult(text);
      if (!result)
        throw failure('is unavailable', new Error(`It answered ${status} without a GraphQL result.`));
      return { result, headers };
    },
  };
}

function parseResult(text: string): FormattedExecutionResult | undefined {
  try {
    const result = JSON.parse(text) as FormattedExecutionResult;
    return 'data' in result || Array.isArray(result.errors) ? result : undefined;
  } catch {
    return undefined;
  }
}
