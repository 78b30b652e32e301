import { unavailable, type Service } from '@souk/kit';
import { HEARTBEAT_MS } from '@souk/kit/internal';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import type { FormattedExecutionResult } from 'graphql';
import { Agent, request } from 'undici';
import type { Caller, SubgraphOperation } from '../context.ts';
import { headersFor, type Subgraph } from '../supergraph/subgraphs.ts';

/** A subgraph that misses three heartbeats hangs, and its stream is ended rather than left silent. */
const dispatcher = new Agent({ bodyTimeout: 3 * HEARTBEAT_MS });

/**
 * Subscribes at a subgraph over Server-Sent Events, and returns once the subscription is in place there. Reading
 * throws SERVICE_UNAVAILABLE if the connection ends without the subgraph saying that it is done.
 */
export async function openSubgraphStream(
  service: Service,
  { url, client }: Subgraph,
  { subgraph: name, query, variables }: SubgraphOperation,
  { caller, signal }: { caller: Caller; signal: AbortSignal },
): Promise<AsyncIterable<FormattedExecutionResult>> {
  const lost = (err: unknown) => {
    if (!signal.aborted) service.log.warn({ err, subgraph: name }, 'a subscription lost its subgraph');
    return unavailable(`The ${name} service is unavailable. Subscribe again.`, { serviceName: name });
  };
  const response = await request(url, {
    method: 'POST',
    headers: {
      accept: 'text/event-stream',
      'content-type': 'application/json',
      ...headersFor(caller),
      ...client.serviceHeaders(),
    },
    body: JSON.stringify({ query, variables }),
    headersTimeout: service.settings.SOUK_SUBGRAPH_TIMEOUT_MS,
    dispatcher,
    signal,
  }).catch((error: unknown) => {
    throw lost(error);
  });

  async function* results() {
    const messages: EventSourceMessage[] = [];
    const parser = createParser({ onEvent: (message) => messages.push(message) });
    const decoder = new TextDecoder();
    try {
      for await (const chunk of response.body) {
        parser.feed(decoder.decode(chunk as Buffer, { stream: true }));
        for (const { event, data } of messages.splice(0)) {
          if (event === 'complete') return;
          if (event === 'next') yield JSON.parse(data) as FormattedExecutionResult;
        }
      }
    } catch (error) {
      throw lost(error);
    }
    throw lost(new Error(`The stream broke off, with status ${response.statusCode}.`));
  }
  return results();
}
