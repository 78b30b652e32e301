import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import WebSocket from 'ws';
import type { Client } from './client.ts';
import { eventually } from './eventually.ts';

export interface Subscription {
  /** Every result so far. A refusal or a broken connection is one with `errors`. */
  results: any[];
  isEnded(): boolean;
  /** Waits until `count` results have come, and gives them. */
  take(count: number): Promise<any[]>;
  /** Waits for the end, and gives the code of the last result's error. */
  endCode(): Promise<string | undefined>;
  close(): void;
}

/**
 * Subscribes as `client` with the real graphql-sse or graphql-ws client. Over SSE it returns once the subscription
 * is in place. graphql-ws has no such answer, so a WebSocket test repeats its change until an event comes.
 */
export async function subscribe(
  client: Client,
  query: string,
  variables?: Record<string, unknown>,
  transport: 'sse' | 'ws' = 'sse',
): Promise<Subscription> {
  const results: any[] = [];
  let isEnded = false;
  const { promise: connection, resolve: connected } = Promise.withResolvers<unknown>();
  const end = () => connected((isEnded = true));
  const library =
    transport === 'sse'
      ? createSseClient({ url: client.url, headers: client.headers, retryAttempts: 0, on: { connected } })
      : createWsClient({
          url: client.url.replace('http', 'ws'),
          webSocketImpl: WebSocket,
          connectionParams: client.headers,
          retryAttempts: 0,
          on: { connected },
        });
  library.subscribe(
    { query, variables },
    {
      next: (result: unknown) => results.push(JSON.parse(JSON.stringify(result))),
      error(errors: any) {
        results.push({
          errors: Array.isArray(errors)
            ? errors
            : [
                {
                  message: String(errors?.message ?? errors?.reason),
                  extensions: { code: 'CONNECTION_LOST' },
                },
              ],
        });
        end();
      },
      complete: end,
    },
  );
  await connection;

  const until = (isMet: () => boolean, what: string) =>
    eventually(() => {
      if (!isMet()) throw new Error(`Waited for ${what}, but got only ${JSON.stringify(results)}`);
    });
  return {
    results,
    isEnded: () => isEnded,
    take: (count) =>
      until(() => results.length >= count, `${count} results`).then(() => results.slice(0, count)),
    endCode: () => until(() => isEnded, 'the end').then(() => results.at(-1)?.errors?.[0]?.extensions?.code),
    close: () => void Promise.resolve(library.dispose()).catch(() => undefined),
  };
}
