import { unavailable } from '@souk/kit';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLedger, type Ledger } from './ledger.ts';
import { StockConflict, type StockStore, type StoredLevel } from './store.ts';

/** What a step needs to have been read. An order brings the levels that its movements name. */
export interface Needs {
  orderId?: string;
  variantIds?: string[];
}

interface Step extends Needs {
  /** Decides, and gives the function that answers the caller once the decision is durable. */
  decide(ledger: Ledger): () => void;
  fail(error: unknown): void;
}

const MAX_BATCH = 100;
const MAX_GAP_MS = 50;
/** How long steps keep meeting conflicts as a batch, and then each alone. */
const PATIENCE_MS = { together: 1000, alone: 3000 };

/**
 * Runs this process's stock steps one batch at a time: one read, one decision, one guarded transaction. A hundred
 * buyers of one variant therefore share a few transactions, and conflict only with other replicas.
 */
export function createStockQueue(
  store: Pick<StockStore, 'read' | 'saveAlone'>,
  onLevels: (levels: StoredLevel[]) => void,
) {
  const waiting: Step[] = [];
  let isRunning = false;

  async function attempt(steps: Step[]): Promise<void> {
    const variantIds = steps.flatMap((step) => step.variantIds ?? []);
    const ledger = openLedger(
      await store.read(
        variantIds,
        steps.flatMap((step) => step.orderId ?? []),
      ),
    );
    const answers = steps.map((step) => step.decide(ledger));
    const { levels, movements } = ledger.changes();
    if (movements.length > 0) await store.saveAlone(levels, movements);
    onLevels(ledger.levels());
    for (const answer of answers) answer();
  }

  /** False if conflicts outlasted the patience. Otherwise every step has its answer or its error. */
  async function settle(steps: Step[], patienceMs: number): Promise<boolean> {
    const deadline = Date.now() + patienceMs;
    for (let pauseMs = 5; Date.now() < deadline; pauseMs = Math.min(pauseMs * 2, 200)) {
      try {
        await attempt(steps);
        return true;
      } catch (error) {
        if (!(error instanceof StockConflict)) {
          for (const step of steps) step.fail(error);
          return true;
        }
      }
      await sleep(Math.random() * pauseMs);
    }
    return false;
  }

  /** A replica that died mid-transaction locks its variants until MongoDB gives up on it. Others must not wait. */
  async function settleAlone(step: Step): Promise<void> {
    if (!(await settle([step], PATIENCE_MS.alone)))
      step.fail(unavailable('The stock is locked by another change. Try again.'));
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      const [steps, startedAt] = [waiting.splice(0, MAX_BATCH), Date.now()];
      if (!(await settle(steps, PATIENCE_MS.together))) for (const step of steps) void settleAlone(step);
      // Batches without a gap would keep other replicas from ever getting at a popular variant.
      if (waiting.length > 0) await sleep(Math.random() * Math.min(Date.now() - startedAt, MAX_GAP_MS));
    }
    isRunning = false;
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
    waiting.push({ ...needs, decide, fail: reject });
    if (!isRunning) setImmediate(() => void drain());
    isRunning = true;
    return promise;
  };
}
