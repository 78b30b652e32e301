import { createLocalJWKSet, errors, jwtVerify, type JWK, type JWTPayload } from 'jose';
import { LRUCache } from 'lru-cache';
import { unauthenticated, unavailable } from '../graphql/errors.ts';
import { createSubgraphClient } from '../graphql/subgraph-client.ts';
import { repeat } from '../service/background.ts';
import type { Service } from '../service/service.ts';
import type { Role, Viewer } from './viewer.ts';

export const ACCESS_TOKEN = {
  issuer: 'souk',
  audience: 'souk-api',
  algorithm: 'EdDSA',
  clockToleranceSeconds: 5,
} as const;

export interface AccessClaims extends JWTPayload {
  sub: string;
  exp: number;
  role: Role;
  email?: string;
  sid: string;
  ver: number;
}

/** All that a service needs to check tokens by itself. The users subgraph serves it at `TRUST_PATH`. */
export interface Trust {
  keys: JWK[];
  /** By user, API key or session id: tokens with a lower version than this are revoked. */
  revocations: Record<string, number>;
  /** How far `revocations` goes, to ask with next time. An earlier release of users gives none. */
  serial?: number;
  /** Whether `revocations` holds only what came after the serial that was asked with. */
  isPartial?: boolean;
}

/** `isFresh` asks for what is stored now, not for a copy that may be a moment old. */
export type TrustSource = (options: { isFresh: boolean; since?: number }) => Promise<Trust>;

export const TRUST_PATH = '/internal/trust';

export interface TokenVerifier {
  /** Null with no header. Throws UNAUTHENTICATED for a token that is bad, expired or revoked. */
  verify(authorization: string | undefined): Promise<Viewer | null>;
  /** Calls `end` once the viewer's token expires or is revoked. Returns how to stop watching. */
  watch(viewer: Viewer, end: (reason: Error) => void): () => void;
}

/** Tokens with an unknown key id may ask for the keys again, but no more often than this. */
const KEY_REFRESH_GAP_MS = 200;
/** Revocations are fetched as changes. The whole list is fetched this often, which drops those that expired. */
const WHOLE_LIST_EVERY_MS = 5 * 60_000;

/**
 * Checks tokens in memory against a copy of the trust that is renewed every second. While users is down the
 * last copy holds, since nothing can be revoked then either.
 */
export function createTokenVerifier(service: Service, loadTrust = trustFromUsers(service)): TokenVerifier {
  const verified = new LRUCache<string, Viewer>({ max: 10_000 });
  const watchers = new Set<{ viewer: Viewer; end: (reason: Error) => void }>();
  let trust: Trust | undefined;
  let keySet = createLocalJWKSet({ keys: [] });
  let extraRefresh: Promise<void> | undefined;
  let refreshesStarted = 0;
  let newestApplied = 0;
  let wholeListAt = 0;

  async function refresh({ isFresh } = { isFresh: false }): Promise<void> {
    const number = ++refreshesStarted;
    const known = Date.now() - wholeListAt < WHOLE_LIST_EVERY_MS ? trust : undefined;
    const next = await loadTrust({ isFresh, since: known?.serial });
    if (number < newestApplied) return;
    newestApplied = number;
    if (JSON.stringify(next.keys) !== JSON.stringify(trust?.keys)) {
      keySet = createLocalJWKSet({ keys: next.keys });
      verified.clear();
    }
    if (!next.isPartial) wholeListAt = Date.now();
    trust = known && next.isPartial ? withChanges(known, next) : next;
  }

  function refreshSoon(): Promise<void> {
    extraRefresh ??= new Promise((resolve) => setTimeout(resolve, KEY_REFRESH_GAP_MS))
      .then(() => refresh({ isFresh: true }))
      .finally(() => (extraRefresh = undefined));
    return extraRefresh;
  }

  async function readToken(token: string, mayRefresh = true): Promise<Viewer> {
    try {
      const { payload } = await jwtVerify<AccessClaims>(token, keySet, {
        issuer: ACCESS_TOKEN.issuer,
        audience: ACCESS_TOKEN.audience,
        algorithms: [ACCESS_TOKEN.algorithm],
        clockTolerance: ACCESS_TOKEN.clockToleranceSeconds,
        requiredClaims: ['sub', 'exp', 'role', 'sid', 'ver'],
      });
      const { sub: id, role, email, sid: sessionId, ver: version, exp: expiresAt } = payload;
      return { id, role, email, sessionId, version, expiresAt };
    } catch (error) {
      if (error instanceof errors.JWTExpired) throw expired();
      if (!(error instanceof errors.JWKSNoMatchingKey && mayRefresh))
        throw unauthenticated('The access token is not valid.');
    }
    await refreshSoon().catch(() => {
      throw unavailable('The access token cannot be checked until the users service answers.');
    });
    return readToken(token, false);
  }

  function problemWith({ id, sessionId, version, expiresAt }: Viewer): Error | undefined {
    if (Date.now() / 1000 > expiresAt + ACCESS_TOKEN.clockToleranceSeconds) return expired();
    const lowestValid = Math.max(trust?.revocations[id] ?? 0, trust?.revocations[sessionId] ?? 0);
    return version < lowestValid
      ? unauthenticated('The access token was revoked. Sign in again.')
      : undefined;
  }

  repeat(service, { name: 'reading keys and revocations', intervalMs: 1000 }, () =>
    // Services start in any order, so it is no fault that users has yet to answer.
    refresh().catch((error: unknown) => {
      if (trust) throw error;
    }),
  );
  repeat(service, { name: 'ending streams', intervalMs: 1000 }, () => {
    for (const watcher of watchers) {
      const problem = problemWith(watcher.viewer);
      if (problem && watchers.delete(watcher)) watcher.end(problem);
    }
    return Promise.resolve();
  });

  return {
    async verify(authorization) {
      if (!authorization) return null;
      let viewer = verified.get(authorization);
      if (!viewer) {
        const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
        if (!token) throw unauthenticated('The Authorization header must be "Bearer <access token>".');
        viewer = await readToken(token);
        verified.set(authorization, viewer);
      }
      const problem = problemWith(viewer);
      if (problem) throw problem;
      return viewer;
    },
    watch(viewer, end) {
      const watcher = { viewer, end };
      watchers.add(watcher);
      return () => watchers.delete(watcher);
    },
  };
}

/** In place, since the list may be long and the changes come every second. */
function withChanges({ revocations }: Trust, changes: Trust): Trust {
  for (const [id, version] of Object.entries(changes.revocations))
    revocations[id] = Math.max(version, revocations[id] ?? 0);
  return { ...changes, revocations };
}

const expired = () => unauthenticated('The access token has expired. Refresh it or sign in again.');

function trustFromUsers(service: Service): TrustSource {
  const users = createSubgraphClient(service, 'users', service.settings.SOUK_USERS_URL);
  return async ({ isFresh, since }) => {
    const query = [isFresh && 'fresh', since !== undefined && `since=${since}`].filter(Boolean).join('&');
    const path = query ? `${TRUST_PATH}?${query}` : TRUST_PATH;
    const { status, text } = await users.send({ method: 'GET', path, timeoutMs: 2000 });
    if (status !== 200)
      throw new Error(`The users service answered ${status}. Do both have the same SOUK_SERVICE_SECRET?`);
    return JSON.parse(text) as Trust;
  };
}
