import { badInput, unavailable } from '@souk/kit';
import { createEventQueue, type EventQueue } from '@souk/kit/internal';
import type { ExecutionResult, FormattedExecutionResult } from 'graphql';
import { contextFor, type SubgraphOperation } from '../context.ts';
import type { GatewayService } from '../settings.ts';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import type { Execution } from '../supergraph/supergraph.ts';
import { createSubscriptionSlots } from './slots.ts';
import { openSubgraphStream } from './subgraph-stream.ts';

interface Shared {
  readers: Set<EventQueue<ExecutionResult>>;
  opening: Promise<void>;
  stop: AbortController;
}

/** Subscribers with the same operation, variables and token share one subgraph stream, and each event's joins. */
export function createSharedSubscriptions(service: GatewayService, supergraph: LiveSupergraph) {
  const byKey = new Map<string, Shared>();
  const takeSlot = createSubscriptionSlots(service);

  /** Runs the operation's plan with `event` as the answer to its root fetch, and tells what that fetch asked. */
  async function runWith(execution: Execution, event: FormattedExecutionResult) {
    let asked: SubgraphOperation | undefined;
    const answerSubscription = (operation: SubgraphOperation) => {
      asked = operation;
      return event;
    };
    const result = await supergraph
      .current()
      .execute({ ...execution, context: { ...contextFor(execution.context), answerSubscription } });
    return { asked, result };
  }

  /** Resolves once the subgraph is listening, to the results that its events make. */
  async function open(execution: Execution, signal: AbortSignal): Promise<AsyncIterable<ExecutionResult>> {
    const { asked: root, result: trial } = await runWith(execution, { data: null });
    const subgraph = root && supergraph.current().subgraphs.get(root.subgraph);
    if (!root || !subgraph) throw badInput(trial.errors?.[0]?.message ?? 'The subscription selects nothing.');
    const events = await openSubgraphStream(service, subgraph, root, { caller: execution.context, signal });

    return (async function* () {
      for await (const event of events) {
        const { asked, result } = await runWith(execution, event);
        if (asked?.query !== root.query) throw unavailable('The schema has changed. Subscribe again.');
        yield 'data' in event ? result : { errors: result.errors };
      }
    })();
  }

  function share(key: string, execution: Execution): Shared {
    const readers = new Set<EventQueue<ExecutionResult>>();
    const stop = new AbortController();
    const endAll = (error?: Error) => readers.forEach((reader) => reader.end(error));
    const relay = async (results: AsyncIterable<ExecutionResult>) => {
      for await (const result of results) for (const reader of readers) reader.push(result);
      endAll();
    };
    const opening = open(execution, stop.signal).then((results) => void relay(results).catch(endAll), endAll);
    const shared = { readers, opening, stop };
    byKey.set(key, shared);
    return shared;
  }

  return {
    /** Each reader has a bounded queue of its own, so a slow one holds up nobody else. */
    async join(execution: Execution): Promise<AsyncIterable<ExecutionResult>> {
      const key = JSON.stringify([execution.queryHash, execution.request, execution.context.authorization]);
      const freeSlot = takeSlot(execution.context);
      const { readers, opening, stop } = byKey.get(key) ?? share(key, execution);
      const reader: EventQueue<ExecutionResult> = createEventQueue(
        service.settings.SOUK_SUBSCRIPTION_BUFFER,
        () => {
          freeSlot();
          readers.delete(reader);
          if (readers.size > 0) return;
          byKey.delete(key);
          stop.abort();
        },
      );
      readers.add(reader);
      await opening;
      return reader.events;
    },
  };
}
