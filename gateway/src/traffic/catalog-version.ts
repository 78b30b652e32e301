import { repeat, type Service } from '@souk/kit';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';

const POLL_MS = 250;

/** An answer about the catalog's version is believed for this long after it was asked for. */
const TRUSTED_MS = 700;

/** Calls `onChange` when the catalog changes. Returns a test for whether that news is up to date. */
export function followCatalogVersion(
  service: Service,
  supergraph: LiveSupergraph,
  onChange: () => void,
): () => boolean {
  let version: string | undefined;
  let askedAt = -Infinity;

  repeat(service, { name: 'following the catalog', intervalMs: POLL_MS }, async () => {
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
  });

  return () => performance.now() - askedAt < TRUSTED_MS;
}
