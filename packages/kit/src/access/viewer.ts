import { unauthenticated } from '../graphql/errors.ts';

export type Role = 'CUSTOMER' | 'STAFF' | 'ADMIN';

/** Who a verified access token speaks for: a user, or an API key. A guest has no viewer. */
export interface Viewer {
  id: string;
  role: Role;
  /** Undefined for an API key. */
  email: string | undefined;
  sessionId: string;
  /** Rises when a user's password or role changes, which revokes the tokens that carry a lower one. */
  version: number;
  /** In seconds since 1970. */
  expiresAt: number;
}

export const isStaff = (viewer: Viewer | null): boolean =>
  viewer?.role === 'STAFF' || viewer?.role === 'ADMIN';

/** What the kit knows of every request. */
export interface RequestContext {
  viewer: Viewer | null;
  /** The caller's `Authorization` header, for asking a peer on their behalf. */
  authorization: string | undefined;
  /** The request came from the gateway or a subgraph. It says nothing about what the viewer may do. */
  isService: boolean;
  clientAddress: string;
  /** Why the token that came with the request was refused. */
  tokenError: Error | undefined;
  ruleResults: Map<object, boolean | Promise<boolean>>;
  /** What `perRequest` has made. */
  made: Map<object, unknown>;
  setResponseHeader(name: string, value: string): void;
}

/** The viewer, in a resolver whose rule lets no guest in. */
export function viewerOf({ viewer }: RequestContext): Viewer {
  if (!viewer) throw unauthenticated();
  return viewer;
}
