import { SIGN_IN_OPERATIONS } from '@souk/commerce/sign-in';
import { useSyncExternalStore } from 'react';
import { Refusal, refusalOf, type Problem } from './refusal.ts';

export interface StaffMember {
  id: string;
  name: string;
  email: string;
  role: 'STAFF' | 'ADMIN';
}

type Session =
  | { status: 'resuming' | 'signed out' }
  /** While it is `expired`, the screen stays as it is, and its requests wait for a new sign-in. */
  | { status: 'signed in' | 'expired'; user: StaffMember };

interface Grant {
  accessToken: string | null;
  refreshToken: string;
  expiresIn: number;
  user: StaffMember | { role: 'CUSTOMER' };
  errors: Problem[];
}

/** The refresh token is shared by all tabs. The access token never leaves this one's memory. */
const STORED = 'souk-refresh-token';

let session: Session = { status: 'resuming' };
let access: { token: string; renewAt: number } | undefined;
let renewing: Promise<void> | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function become(next: Session): void {
  session = next;
  for (const listener of listeners) listener();
}

export const useSession = (): Session => useSyncExternalStore(subscribe, () => session);

export function useIsAdmin(): boolean {
  const current = useSession();
  return 'user' in current && current.user.role === 'ADMIN';
}

/** Apart from Apollo Client, since a shop's allow-list lets only these exact operations through. */
async function send(query: string, variables: object, token?: string): Promise<Grant> {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch('/graphql', {
    method: 'POST',
    headers,
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = (await response.json()) as {
    data?: { signIn: Grant };
    errors?: { message: string }[];
  };
  if (errors || !data) throw refusalOf({ errors });
  return data.signIn;
}

function accept({ accessToken, refreshToken, expiresIn, user, errors }: Grant): void {
  if (!accessToken) throw new Refusal(errors);
  if (user.role === 'CUSTOMER')
    throw new Refusal([{ message: 'This account is not one of the staff. Ask an admin to add it.' }]);
  localStorage.setItem(STORED, refreshToken);
  // What is on the screen was loaded for someone else.
  if ('user' in session && session.user.id !== user.id) return location.reload();
  access = { token: accessToken, renewAt: Date.now() + expiresIn * 800 };
  become({ status: 'signed in', user });
}

export const signIn = async (credentials: { email: string; password: string }): Promise<void> =>
  accept(await send(SIGN_IN_OPERATIONS.startSession, credentials));

export async function signOut(): Promise<void> {
  await resume().catch(() => undefined);
  // If the shop cannot be told, this browser still forgets the session.
  await send('mutation { logout { success } }', {}, access?.token).catch(() => undefined);
  localStorage.removeItem(STORED);
  location.assign('/admin/');
}

/** Rejects only if the shop cannot be asked. Tabs that do this at once are covered by the token's ten seconds of grace. */
async function renew(): Promise<void> {
  const refreshToken = localStorage.getItem(STORED);
  const grant = refreshToken ? await send(SIGN_IN_OPERATIONS.renewSession, { refreshToken }) : undefined;
  if (grant?.accessToken && grant.user.role !== 'CUSTOMER') return accept(grant);
  access = undefined;
  become('user' in session ? { status: 'expired', user: session.user } : { status: 'signed out' });
}

export const resume = (): Promise<void> => (renewing ??= renew().finally(() => (renewing = undefined)));

/** A token other than the one that the shop has just `refused`. Without a session, it waits for one. */
export async function accessToken(refused?: string): Promise<string> {
  if (access && (access.token === refused || Date.now() > access.renewAt)) await resume();
  while (!access) {
    const { promise, resolve } = Promise.withResolvers<void>();
    const stop = subscribe(resolve);
    await promise.finally(stop);
  }
  return access.token;
}

// Another tab has signed in or out.
addEventListener('storage', ({ key, oldValue, newValue }) => {
  if (key !== STORED) return;
  if (!newValue || !oldValue || session.status !== 'signed in') resume().catch(() => undefined);
});
