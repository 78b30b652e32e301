import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FormattedExecutionResult } from 'graphql';
import type { ResultStream } from './result-stream.ts';

export interface OperationRequest {
  query?: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
  extensions?: Record<string, unknown> | null;
}

/** A quiet stream sends a comment this often, which lets the other side tell it from a dead one. */
export const HEARTBEAT_MS = 5000;

/** A reader that takes nothing for this long is cut off. */
const STALL_MS = 30_000;

export const wantsEventStream = ({ headers }: FastifyRequest): boolean =>
  /^\s*text\/event-stream/.test(headers.accept ?? '');

/** Answers in the "distinct connections" mode of the GraphQL over Server-Sent Events protocol. */
export async function sendEventStream(
  reply: FastifyReply,
  results: ResultStream | FormattedExecutionResult,
): Promise<void> {
  const response = reply.hijack().raw;
  response.writeHead(200, {
    ...(reply.getHeaders() as Record<string, string>),
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-store',
    'x-accel-buffering': 'no',
  });
  const heartbeat = setInterval(() => response.writableNeedDrain || response.write(':\n\n'), HEARTBEAT_MS);
  const leave = () => {
    clearInterval(heartbeat);
    if (Symbol.asyncIterator in results) void results.return?.();
  };
  response.once('close', leave);
  if (response.destroyed) return leave();

  response.write(':\n\n');
  for await (const result of Symbol.asyncIterator in results ? results : [results]) {
    if (!response.write(`event: next\ndata: ${JSON.stringify(result)}\n\n`)) await drained(response);
  }
  clearInterval(heartbeat);
  response.end('event: complete\ndata:\n\n');
}

function drained(response: FastifyReply['raw']): Promise<void> {
  return new Promise((resolve) => {
    if (response.destroyed) return resolve();
    const stall = setTimeout(() => response.destroy(), STALL_MS);
    const done = () => {
      clearTimeout(stall);
      response.off('drain', done).off('close', done);
      resolve();
    };
    response.on('drain', done).on('close', done);
  });
}
