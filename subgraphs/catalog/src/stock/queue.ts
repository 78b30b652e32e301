import { unavailable } from '@souk/kit';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLedger, type Ledger } from './ledger.ts';
import { lockNameOf, type StockStore, type StoredLevel, type StoredMovement } from './store.ts';

/** What a step needs to have been read. An order brings the levels that its movements name. */
export interface Needs {
  orderId?: string;
  variantIds?: string[];
}

interface Step extends Needs {
  /** Decides, and gives the function that answers the caller once the decision is durable. */
  decide(ledger: Ledger): () => void;
  fail(error: unknown): void;
  /** The ids of its order and of all its variants, as of the last read. */
  touches: string[];
  /** Set when it first has to wait for another transaction. */
  deadline?: number;
}

/** Every other lane is named for the variant or order that was found locked. */
const MAIN_LANE = '';
const MAX_BATCH = 100;
const MAX_GAP_MS = 50;
/** How long a step may keep meeting conflicts. */
const PATIENCE_MS = 4000;

function touchedBy({ orderId, variantIds = [] }: Needs, movements: StoredMovement[]): string[] {
  const lines = movements.flatMap((movement) => (movement.orderId === orderId ? movement.lines : []));
  return [...variantIds, ...lines.map(({ variantId }) => variantId), ...(orderId ? [orderId] : [])];
}

/** Gives the others. */
const failOverdue = (steps: Step[]) =>
  steps.filter(({ deadline = Infinity, fail }) => {
    const isOverdue = Date.now() > deadline;
    if (isOverdue) fail(unavailable('The stock is locked by another change. Try again.'));
    return !isOverdue;
  });

/**
 * Runs this process's stock steps one batch at a time: one read, one decision, one guarded transaction. A hundred
 * buyers of one variant therefore share a few transactions, and conflict only with other replicas.
 *
 * A replica that died mid-transaction locks its variants until MongoDB gives up on it. Their steps move to a
 * lane for each, so that no other step waits for them.
 */
export function createStockQueue(
  store: Pick<StockStore, 'read' | 'saveInOwnTransaction' | 'findLocked'>,
  onLevels: (levels: StoredLevel[]) => void,
) {
  /** The steps that wait, by lane. A lane is here for as long as it runs. */
  const lanes = new Map<string, Step[]>();

  function join(lane: string, step: Step): void {
    const waiting = lanes.get(lane);
    if (waiting) return void waiting.push(step);
    const started = [step];
    lanes.set(lane, started);
    setImmediate(() => void drain(lane, started));
  }

  /** Moves the steps that touch something locked to its lane, and gives the others. */
  const setAside = (steps: Step[], isLocked: (id: string) => boolean) =>
    steps.filter((step) => {
      const lane = step.touches.find(isLocked);
      if (!lane) return true;
      step.deadline ??= Date.now() + PATIENCE_MS;
      join(lane, step);
      return false;
    });

  /** Gives the steps that met a conflict and stay in this lane. */
  async function attempt(lane: string, batch: Step[], looksForLocks: boolean): Promise<Step[]> {
    let steps = batch;
    try {
      const read = await store.read(
        steps.flatMap((step) => step.variantIds ?? []),
        steps.flatMap((step) => step.orderId ?? []),
      );
      for (const step of steps) step.touches = touchedBy(step, read.movements);
      if (lane === MAIN_LANE) steps = setAside(steps, (id) => lanes.has(id));

      const ledger = openLedger(read);
      const answers = steps.map((step) => step.decide(ledger));
      const { levels, movements } = ledger.changes();
      const outcome = movements.length > 0 ? await store.saveInOwnTransaction(levels, movements) : 'saved';
      if (outcome === 'saved') {
        onLevels(ledger.levels());
        for (const answer of answers) answer();
        return [];
      }

      for (const step of steps) step.deadline ??= Date.now() + PATIENCE_MS;
      if (outcome === 'outdated' || !looksForLocks) return steps;
      const writes = [...levels, ...movements.filter(({ orderId }) => orderId !== undefined)];
      // A step that touches two locked variants is not to go back and forth between their lanes.
      const own = await store.findLocked(writes.filter((write) => lockNameOf(write) === lane));
      const locked =
        own.length > 0 ? [] : await store.findLocked(writes.filter((write) => lockNameOf(write) !== lane));
      return setAside(steps, (id) => locked.includes(id));
    } catch (error) {
      for (const step of steps) step.fail(error);
      return [];
    }
  }

  async function drain(lane: string, waiting: Step[]): Promise<void> {
    let conflicts = 0;
    while (waiting.length > 0) {
      const [batch, startedAt] = [failOverdue(waiting.splice(0, MAX_BATCH)), Date.now()];
      if (batch.length === 0) continue;
      // A live replica has mostly let go by the next try, so only every second conflict is looked into.
      const again = await attempt(lane, batch, conflicts % 2 === 1);
      conflicts = again.length > 0 ? conflicts + 1 : 0;
      waiting.unshift(...again);
      // Batches without a gap would keep other replicas from ever getting at a popular variant.
      const gapMs =
        conflicts > 0 ? Math.min(2.5 * 2 ** conflicts, 200) : Math.min(Date.now() - startedAt, MAX_GAP_MS);
      if (waiting.length > 0) await sleep(Math.random() * gapMs);
    }
    lanes.delete(lane);
  }

  return <Result>(needs: Needs, run: (ledger: Ledger) => Result): Promise<Result> => {
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    function decide(ledger: Ledger) {
      try {
        const result = run(ledger);
        return () => resolve(result);
      } catch (error) {
        return () => reject(error);
      }
    }
    join(MAIN_LANE, { ...needs, decide, fail: reject, touches: [] });
    return promise;
  };
}
