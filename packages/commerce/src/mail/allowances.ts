import type { Database, Indexes, Service, Settings } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import { createHmac } from 'node:crypto';
import { inboxOf } from './addresses.ts';
import type { mailSettings } from './mailer.ts';

export const mailAllowanceIndexes: Indexes = {
  mailAllowances: [{ key: { expiresAt: 1 }, expireAfterSeconds: 0 }],
};

interface StoredAllowance {
  /** A keyed hash of the kind and the inbox, so that no address is stored. */
  _id: string;
  mails: { id: string; at: Date }[];
  expiresAt: Date;
}

export interface MailAllowances {
  /** Whether the mail may be sent. Each kind is counted apart, and another try at one `id` counts nothing more. */
  take(mail: { kind: string; id: string; to: string }, session?: ClientSession): Promise<boolean>;
}

const HOUR_MS = 3_600_000;

/** Limits the mail that a stranger can have sent to one inbox in any hour, over all replicas. */
export function createMailAllowances(
  { log, settings }: Service<Settings<typeof mailSettings>>,
  { db }: Database,
): MailAllowances {
  const allowances = db.collection<StoredAllowance>('mailAllowances');
  return {
    async take({ kind, id, to }, session) {
      if (!settings.SOUK_RATE_LIMIT) return true;
      const _id = createHmac('sha256', settings.SOUK_SERVICE_SECRET)
        .update(`mail allowance ${kind} ${inboxOf(to)}`)
        .digest('base64url');
      const isRecent = { $gt: ['$$this.at', { $subtract: ['$$NOW', HOUR_MS] }] };
      const isCounted = { $in: [{ $literal: id }, '$mails.id'] };
      const isFull = { $gte: [{ $size: '$mails' }, settings.SOUK_MAILS_PER_RECIPIENT] };
      const added = { $cond: [{ $or: [isCounted, isFull] }, [], [{ id: { $literal: id }, at: '$$NOW' }]] };
      const allowance = await allowances.findOneAndUpdate(
        { _id },
        [
          { $set: { mails: { $filter: { input: { $ifNull: ['$mails', []] }, cond: isRecent } } } },
          { $set: { mails: { $concatArrays: ['$mails', added] } } },
          { $set: { expiresAt: { $add: [{ $max: '$mails.at' }, HOUR_MS] } } },
        ],
        { session, upsert: true, returnDocument: 'after' },
      );
      const isAllowed = allowance?.mails.some((mail) => mail.id === id) ?? false;
      if (!isAllowed) log.warn({ kind }, 'mail not sent, as its recipient has had SOUK_MAILS_PER_RECIPIENT');
      return isAllowed;
    },
  };
}
