import type { Operation } from '@souk/kit/internal';
import type { FastifyRequest } from 'fastify';
import { getNamedType, Kind, OperationTypeNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import type { GatewayService } from '../settings.ts';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import { followCatalogVersion } from './catalog-version.ts';

export interface Response {
  body: string;
  contentType: string;
  /** Set only on an answer that any guest would get: a query without errors that read the catalog alone. */
  etag?: string;
}

export interface ResponseCache {
  /** Answers from memory, or from an identical request under way, or else by `fetch`. */
  answer(request: FastifyRequest, fetch: () => Promise<Response>): Promise<Response>;
  /** Lets the one who changed the catalog through this gateway see that at once. The catalog says if they did. */
  afterOperation(operation: Operation): void;
}

/** Just after a change, the catalog replica that answers may lag behind the one that told of the change. */
const SETTLING = { forMs: 1000, ttl: 400 };
const MAX_AGE_MS = 60_000;

export const etagOf = (body: string): string => `"${hash('sha1', body, 'base64url')}"`;

export function createResponseCache(
  service: GatewayService,
  supergraph: LiveSupergraph,
): ResponseCache | undefined {
  if (!service.settings.SOUK_RESPONSE_CACHE) return undefined;
  const maxSize = service.settings.SOUK_RESPONSE_CACHE_MB * 2 ** 20;
  const responses = new LRUCache<string, Response>({
    maxSize,
    maxEntrySize: maxSize / 16,
    sizeCalculation: ({ body }) => 2 * body.length + 300,
    ttl: MAX_AGE_MS,
  });
  const underWay = new Map<string, Promise<Response | undefined>>();
  let changedAt = -Infinity;

  function forgetAll(): void {
    responses.clear();
    underWay.clear();
    changedAt = performance.now();
  }
  supergraph.onChange(forgetAll);
  const catalogVersion = followCatalogVersion(service, supergraph, forgetAll);

  async function fetchAndKeep(key: string, fetch: () => Promise<Response>): Promise<Response> {
    const ttl = performance.now() - changedAt < SETTLING.forMs ? SETTLING.ttl : MAX_AGE_MS;
    const fetching = fetch();
    const shared = fetching.catch(() => undefined);
    underWay.set(key, shared);
    const response = await shared;
    // If the catalog changed meanwhile, `underWay` was cleared and this answer may be from before the change.
    if (underWay.get(key) === shared) {
      underWay.delete(key);
      if (response?.etag) responses.set(key, response, { ttl });
    }
    return fetching;
  }

  return {
    async answer(request, fetch) {
      const key = keyOf(request);
      if (!key || !(await catalogVersion.isUpToDate())) return fetch();
      const known = responses.get(key) ?? underWay.get(key);
      if (!known) return fetchAndKeep(key, fetch);
      const response = await known;
      return response?.etag ? response : fetch();
    },
    afterOperation(operation) {
      if (mayChangeCatalog(operation)) catalogVersion.doubt();
    },
  };
}

/** Undefined for a request that is not worth looking up. Whether an answer is shared depends on its `etag`. */
function keyOf({ method, url, headers, body }: FastifyRequest): string | undefined {
  if (headers.authorization) return undefined;
  const query = (body as { query?: unknown } | undefined)?.query;
  if (typeof query === 'string' && /^\s*mutation/.test(query)) return undefined;
  // All that Apollo Server reads of a request, so that a hit is one that it would have answered alike.
  const passesCsrfCheck = Boolean(headers['apollo-require-preflight'] ?? headers['x-apollo-operation-name']);
  try {
    return hash(
      'sha256',
      JSON.stringify([method, url, headers.accept, headers['content-type'], passesCsrfCheck, body]),
      'base64',
    );
  } catch {
    return undefined; // Nested too deeply to write out, which the query limits will say.
  }
}

/** Carts and sign-ins are most of a shop's mutations, and the two kinds known to leave the catalog alone. */
function mayChangeCatalog({ schema, operation }: Operation): boolean {
  if (operation.operation !== OperationTypeNode.MUTATION) return false;
  const fields = schema.getMutationType()?.getFields() ?? {};
  return operation.selectionSet.selections.some((selection) => {
    const field = selection.kind === Kind.FIELD ? fields[selection.name.value] : undefined;
    return !field || !['CartPayload', 'AuthPayload'].includes(getNamedType(field.type).name);
  });
}
