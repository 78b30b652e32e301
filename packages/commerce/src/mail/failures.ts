import type { Db } from 'mongodb';

/** What nodemailer adds to its errors. */
interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
}

/** A mail that was not sent. It never names the recipient, so it is safe to log and to store. */
export class MailFailure extends Error {
  /** Whether this mail itself was refused for good, so that no later try can succeed. */
  readonly isFinal: boolean;

  constructor(message: string, { isFinal }: { isFinal: boolean }) {
    super(message);
    this.isFinal = isFinal;
  }
}

const STATUS = /^\d{3}(?:[ -]\d\.\d{1,3}\.\d{1,3}\b)?/;
const BEFORE_ANY_RECIPIENT = /^(EHLO|HELO|STARTTLS|AUTH|MAIL FROM)/;
const NO_SUCH_RECIPIENT = /^5\d\d[ -]5\.1\.[1-36]\b|InvalidRecipients/;
/**
 * Many servers object to the shop's sign-in, sender or quota only once a recipient is named. The operator can
 * put that right, and giving up would lose every mail until then.
 */
const ABOUT_THE_SHOP =
  /^53[0458]|^5\d\d[ -]5\.(1\.[78]|4\.5|7\.(57|60))\b|relay|authenticat|sender|client host|not verified|STOREDRV/i;

const withoutAddresses = (text: string) => text.replace(/\S*@\S*/g, '(an address)');

export function toMailFailure({ message, code, command = '', response }: SmtpError): MailFailure {
  const hint = code === 'ETLS' ? ' (SOUK_SMTP_REQUIRE_TLS says whether TLS is required)' : '';
  if (BEFORE_ANY_RECIPIENT.test(command))
    return new MailFailure(withoutAddresses(message) + hint, { isFinal: false });
  if (!response) {
    return code === 'EENVELOPE'
      ? new MailFailure('The address cannot be given to a mail server.', { isFinal: true })
      : new MailFailure(withoutAddresses(message) + hint, { isFinal: false });
  }
  // The server's words may quote the recipient in any form, so only its codes are kept.
  const answered = `The mail server answered ${STATUS.exec(response)?.[0] ?? 'without a code'} to ${command}.`;
  if (!response.startsWith('5') || !['RCPT TO', 'DATA'].includes(command))
    return new MailFailure(answered, { isFinal: false });
  return !NO_SUCH_RECIPIENT.test(response) && ABOUT_THE_SHOP.test(withoutAddresses(response))
    ? new MailFailure(`${answered} Check SOUK_SMTP_URL, SOUK_MAIL_FROM and the account's quota.`, {
        isFinal: false,
      })
    : new MailFailure(answered, { isFinal: true });
}

/** For the outbox: waits that double from two seconds to an hour, for about a day. */
export const retryMail = (attempts: number, error?: unknown): number | null =>
  attempts > 34 || (error instanceof MailFailure && error.isFinal)
    ? null
    : Math.min(1000 * 2 ** attempts, 3_600_000);

/** For a migration from format 1, whose outbox kept the mail server's words, and in them the recipient. */
export async function forgetMailServerAnswers(db: Db): Promise<void> {
  await db
    .collection('outbox')
    .updateMany(
      { topic: /^mail\./, lastError: { $exists: true } },
      { $set: { lastError: 'The mail was not sent.' } },
    );
}
