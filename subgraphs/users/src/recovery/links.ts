import type { MailAllowances } from '@souk/commerce';
import { hashSecret, newSecret, type Database } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { StoredUser, UserStore } from '../accounts/store.ts';
import type { MailTokenStore, Purpose } from './store.ts';

const HOURS = { verification: 24, reset: 1 };

/** With this many links still valid, no more are sent: the user has enough, and nobody can flood them. */
const MAX_OPEN_LINKS = 5;

export type IssueLink = ReturnType<typeof createIssueLink>;

/** Gives a function that makes the secret for a mailed link, or null if the user is gone or has had enough. */
export function createIssueLink(needs: {
  database: Database;
  users: UserStore;
  mailTokens: MailTokenStore;
  allowances: MailAllowances;
}) {
  const { database, users, mailTokens, allowances } = needs;

  /**
   * A stranger can register any number of spellings of one inbox, such as with tags. Those accounts share an
   * allowance, and must not use up the resets of the inbox's owner.
   */
  async function isAllowed(id: string, purpose: Purpose, user: StoredUser, session: ClientSession) {
    if (purpose === 'reset' && user.isEmailVerified) return true;
    const kind = purpose === 'reset' && !user.email.includes('+') ? 'reset' : 'account';
    return allowances.take({ kind, id, to: user.email }, session);
  }

  return (messageId: string, purpose: Purpose, userId: string) =>
    database.transaction(async (session) => {
      const user = await users.lock(userId, session);
      if (!user) return null;
      const secret = newSecret(purpose);
      const token = {
        _id: messageId,
        hash: hashSecret(secret),
        purpose,
        userId,
        sessionsFrom: user.sessionsFrom,
        expiresAt: new Date(Date.now() + HOURS[purpose] * 3_600_000),
      };
      if ((await mailTokens.countOthers(token, session)) >= MAX_OPEN_LINKS) return null;
      if (!(await isAllowed(messageId, purpose, user, session))) return null;
      await mailTokens.put(token, session);
      return { to: user.email, secret };
    });
}
