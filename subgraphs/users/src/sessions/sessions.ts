import { hashSecret, newId, newSecret, UserError, type Database, type Viewer } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { stillExisting, type Accounts, type NewAccount } from '../accounts/accounts.ts';
import { hashNewPassword, isRightPassword } from '../accounts/passwords.ts';
import type { StoredUser, UserStore } from '../accounts/store.ts';
import type { UsersService } from '../settings.ts';
import { lastTokenExpiry, type AccessGrant, type SigningKeys } from '../signing-keys/signing-keys.ts';
import type { RevocationStore } from './revocation-store.ts';
import type { SessionStore } from './store.ts';

export interface SignIn extends AccessGrant {
  user?: StoredUser;
  refreshToken?: string;
}

/** A refresh token may be used again for this long, because a second tab may still hold it. */
const REUSE_GRACE_MS = 10_000;
const EVERY_VERSION = 2 ** 31 - 1;

export type Sessions = ReturnType<typeof createSessions>;

export function createSessions(needs: {
  service: UsersService;
  database: Database;
  store: SessionStore;
  revocations: RevocationStore;
  accounts: Accounts & { store: UserStore };
  signingKeys: SigningKeys;
}) {
  const { service, database, store, revocations, accounts, signingKeys } = needs;
  const users = accounts.store;
  const refreshExpiry = () => new Date(Date.now() + service.settings.SOUK_REFRESH_TOKEN_SECONDS * 1000);

  const revoke = (_id: string, lowestValidVersion: number, session: ClientSession) =>
    revocations.add({ _id, lowestValidVersion, expiresAt: lastTokenExpiry(service) }, session);

  async function issueTokens(user: StoredUser, sessionId: string): Promise<SignIn> {
    const refreshToken = newSecret('refresh');
    await store.insertRefreshToken({ _id: hashSecret(refreshToken), sessionId, expiresAt: refreshExpiry() });
    const { _id: id, role, email, version } = user;
    return { ...(await signingKeys.grant({ id, role, email, version, sessionId })), user, refreshToken };
  }

  async function open(user: StoredUser): Promise<SignIn> {
    const _id = newId('ses');
    await store.insert({ _id, userId: user._id, version: user.version, expiresAt: refreshExpiry() });
    return issueTokens(user, _id);
  }

  const end = (sessionId: string) =>
    database.transaction(async (session) => {
      await store.remove(sessionId, session);
      await revoke(sessionId, EVERY_VERSION, session);
    });

  /** Revokes the user's access tokens. Unless `endSessions`, a refresh then gives one with the present role. */
  async function revokeUser(
    userId: string,
    options: { endSessions: boolean },
    session: ClientSession,
  ): Promise<void> {
    const user = await users.raiseVersion(userId, options, session);
    if (user) await revoke(userId, user.version, session);
    if (options.endSessions) await store.removeAllOf(userId, session);
  }

  return {
    revokeUser,
    revokeApiKey: (keyId: string, session: ClientSession) => revoke(keyId, EVERY_VERSION, session),

    register: async (account: Omit<NewAccount, 'role'>) =>
      open(await accounts.create({ ...account, role: 'CUSTOMER' })),

    async login(email: string, password: string): Promise<SignIn> {
      const user = await users.byEmail(email);
      const isRight = await isRightPassword(password, user?.passwordHash);
      if (!user || !isRight)
        throw new UserError('INVALID_CREDENTIALS', 'The e-mail address or the password is wrong.');
      return open(user);
    },

    async refresh(refreshToken: string): Promise<SignIn> {
      const invalid = () =>
        new UserError('INVALID_TOKEN', 'The refresh token is no longer valid. Sign in again.', [
          'refreshToken',
        ]);
      const now = new Date();
      const token = await store.useRefreshToken(hashSecret(refreshToken), now);
      if (!token) throw invalid();
      if (token.usedAt && now.getTime() - token.usedAt.getTime() > REUSE_GRACE_MS) {
        await end(token.sessionId);
        throw invalid();
      }
      const session = await store.extend(token.sessionId, refreshExpiry());
      const user = session && (await users.byId(session.userId));
      // The version also catches a sign-in that checked the old password while it was being changed.
      if (!user || session.version < user.sessionsFrom) throw invalid();
      return issueTokens(user, session._id);
    },

    async logout(viewer: Viewer, everywhere: boolean): Promise<void> {
      await end(viewer.sessionId);
      if (everywhere)
        await database.transaction((session) => revokeUser(viewer.id, { endSessions: true }, session));
    },

    async changePassword(userId: string, currentPassword: string, newPassword: string): Promise<void> {
      const user = stillExisting(await users.byId(userId));
      if (!(await isRightPassword(currentPassword, user.passwordHash))) {
        throw new UserError('INVALID_CREDENTIALS', 'The current password is wrong.', ['currentPassword']);
      }
      const passwordHash = await hashNewPassword(newPassword, user.email, ['newPassword']);
      await database.transaction(async (session) => {
        await users.update(userId, { passwordHash }, session);
        await revokeUser(userId, { endSessions: true }, session);
      });
    },
  };
}
