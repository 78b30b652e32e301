import { repeat, type Service } from '@souk/kit';
import { inBackground } from '@souk/kit/internal';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';

const POLL_MS = 250;

/** An answer about the catalog's version is believed for this long after it was asked for. */
const TRUSTED_MS = 700;

export interface CatalogVersion {
  /** Asks ahead of the next poll, because the catalog may just have changed. */
  doubt(): void;
  /** Whether every change has been told of. It waits for the answer to any doubt. */
  isUpToDate(): Promise<boolean>;
}

/** Calls `onChange` when the catalog changes. */
export function followCatalogVersion(
  service: Service,
  supergraph: LiveSupergraph,
  onChange: () => void,
): CatalogVersion {
  let version: string | undefined;
  let askedAt = -Infinity;
  let doubtedAt = -Infinity;
  let lastQuestion = Promise.resolve();
  let isQuestionWaiting = false;
  let lastDoubt = lastQuestion;

  async function ask(): Promise<void> {
    isQuestionWaiting = false;
    const now = performance.now();
    const catalog = supergraph.current().subgraphs.get('catalog');
    // Callers hear of a catalog that is down; here it only turns the cache off.
    const answer = await catalog?.client
      .send({ method: 'GET', path: '/internal/version', timeoutMs: 1000 })
      .catch(() => undefined);
    if (answer?.status !== 200) return;
    if (answer.text !== version) onChange();
    version = answer.text;
    askedAt = now;
  }

  /** One question at a time, so that answers come in order. All who come meanwhile share the next. */
  function askNext(): Promise<void> {
    if (!isQuestionWaiting) lastQuestion = lastQuestion.then(() => inBackground(undefined, ask));
    isQuestionWaiting = true;
    return lastQuestion;
  }

  repeat(service, { name: 'following the catalog', intervalMs: POLL_MS }, askNext);
  const isRecent = () => performance.now() - askedAt < TRUSTED_MS;

  return {
    doubt() {
      doubtedAt = performance.now();
      lastDoubt = askNext();
    },
    async isUpToDate() {
      if (!isRecent()) return false;
      const since = doubtedAt;
      await lastDoubt;
      return askedAt >= since && isRecent();
    },
  };
}
