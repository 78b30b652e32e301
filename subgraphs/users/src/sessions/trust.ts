import type { ChangeFeed, HttpServer, Service } from '@souk/kit';
import { hasServiceCredential, TRUST_PATH, type Trust, type TrustSource } from '@souk/kit/internal';
import type { SigningKeys } from '../signing-keys/signing-keys.ts';
import type { RevocationStore } from './revocation-store.ts';

/** The change stream ends the copies. This bounds their age if that stream stalls. */
const MAX_AGE_MS = 3000;

/** What every service polls in order to check tokens. Those that are equally far share a copy until something changes. */
export function createTrust(
  signingKeys: SigningKeys,
  revocations: RevocationStore,
  changes: ChangeFeed,
): TrustSource {
  const copies = new Map<number | undefined, Promise<Trust>>();
  let clearedAt = 0;

  async function read(since: number | undefined): Promise<Trust> {
    const [keys, revoked] = await Promise.all([signingKeys.publicKeys(), revocations.read(since)]);
    return { keys, ...revoked };
  }

  function forget(): void {
    copies.clear();
    clearedAt = Date.now();
  }

  changes.listen({
    collections: ['revocations', 'signingKeys'],
    async onChange(change) {
      if (change.collection === 'revocations') await revocations.onChange(change);
      forget();
    },
    onGap: forget,
  });

  return ({ isFresh, since }) => {
    if (isFresh || Date.now() - clearedAt > MAX_AGE_MS) forget();
    const copy = copies.get(since) ?? read(since);
    copies.set(since, copy);
    return copy;
  };
}

export function addTrustRoutes(service: Service, app: HttpServer, load: TrustSource): void {
  app.get('/.well-known/jwks.json', async () => ({ keys: (await load({ isFresh: false })).keys }));
  app.get<{ Querystring: { fresh?: string; since?: string } }>(TRUST_PATH, ({ headers, query }, reply) => {
    if (!hasServiceCredential(service, headers)) return reply.code(403).send();
    const since = /^\d+$/.test(query.since ?? '') ? Number(query.since) : undefined;
    return load({ isFresh: 'fresh' in query, since });
  });
}
