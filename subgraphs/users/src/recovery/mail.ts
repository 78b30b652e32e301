import { createMailer, hashSecret, newSecret, retryMail, StartupError } from '@souk/kit';
import type { StoredUser, UserStore } from '../accounts/store.ts';
import type { UsersOutbox } from '../messages.ts';
import type { UsersService } from '../settings.ts';
import type { MailTokenStore, Purpose } from './store.ts';

/** Anyone can have these sent to any address, so they hold nothing that a user typed. */
const MAILS = {
  verification: {
    path: 'verify-email',
    hours: 24,
    subject: 'Confirm your e-mail address',
    lead: 'Open this link within a day to confirm your address:',
  },
  reset: {
    path: 'reset-password',
    hours: 1,
    subject: 'Reset your password',
    lead: 'Open this link within an hour to choose a new password:',
  },
};

/** With this many links still valid, no more are sent, so that nobody's inbox can be flooded. */
const MAX_OPEN_LINKS = 5;

export async function deliverRecoveryMail(needs: {
  service: UsersService;
  outbox: UsersOutbox;
  mailTokens: MailTokenStore;
  users: UserStore;
}): Promise<void> {
  const { service, outbox, mailTokens, users } = needs;
  const { SOUK_SHOP_NAME: shop, SOUK_STOREFRONT_URL: storefront } = service.settings;
  const mailer = await createMailer(service);
  if (service.isProduction && mailer.isEnabled && !storefront) {
    throw new StartupError('SOUK_STOREFRONT_URL must be set beside SOUK_SMTP_URL: mailed links lead there.');
  }

  async function mailLink(messageId: string, purpose: Purpose, user: StoredUser | null): Promise<void> {
    if (!user || !mailer.isEnabled) return;
    const { path, hours, subject, lead } = MAILS[purpose];
    const secret = newSecret(purpose);
    const expiresAt = new Date(Date.now() + hours * 3_600_000);
    const token = {
      _id: messageId,
      hash: hashSecret(secret),
      purpose,
      userId: user._id,
      sessionsFrom: user.sessionsFrom,
      expiresAt,
    };
    if ((await mailTokens.countOthers(token)) >= MAX_OPEN_LINKS) return;
    await mailTokens.put(token);
    const link = `${(storefront ?? 'http://localhost:3000').replace(/\/$/, '')}/${path}?token=${secret}`;
    const text = `${lead}\n\n${link}\n\nIf you did not ask ${shop} for this, ignore this mail.\n`;
    await mailer.send({ to: user.email, subject: `${subject} at ${shop}`, text });
  }

  outbox.deliver(
    {
      'mail.verification': async ({ userId }, { _id }) =>
        mailLink(_id, 'verification', await users.byId(userId)),
      'mail.reset': async ({ email }, { _id }) => mailLink(_id, 'reset', await users.byEmail(email)),
    },
    retryMail,
  );
}
