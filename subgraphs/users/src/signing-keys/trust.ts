import {
  hasServiceCredential,
  TRUST_PATH,
  type HttpServer,
  type Service,
  type Trust,
  type TrustSource,
} from '@souk/kit';
import type { SessionStore } from '../sessions/store.ts';
import type { SigningKeys } from './signing-keys.ts';

/** Keys and revocations change the copy through the change stream. This bounds its age if that stream stalls. */
const MAX_AGE_MS = 3000;

/** What every service polls in order to check tokens. One copy serves them all until something changes. */
export function createTrust(
  signingKeys: SigningKeys,
  sessionStore: SessionStore,
): { load: TrustSource; forget(): void } {
  let copy: { trust: Promise<Trust>; readAt: number } | undefined;

  async function read(): Promise<Trust> {
    const [keys, revocations] = await Promise.all([signingKeys.publicKeys(), sessionStore.revocations()]);
    return { keys, revocations };
  }

  return {
    forget: () => (copy = undefined),
    load({ isFresh }) {
      if (isFresh || !copy || Date.now() - copy.readAt > MAX_AGE_MS)
        copy = { trust: read(), readAt: Date.now() };
      return copy.trust;
    },
  };
}

export function addTrustRoutes(service: Service, app: HttpServer, load: TrustSource): void {
  app.get('/.well-known/jwks.json', async () => ({ keys: (await load({ isFresh: false })).keys }));
  app.get<{ Querystring: { fresh?: string } }>(TRUST_PATH, (request, reply) =>
    hasServiceCredential(service, request.headers)
      ? load({ isFresh: 'fresh' in request.query })
      : reply.code(403).send(),
  );
}
