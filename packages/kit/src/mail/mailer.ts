import { z } from 'zod';
import type { Service } from '../service/service.ts';
import { StartupError, type Settings } from '../service/settings.ts';

export const mailSettings = {
  SOUK_SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'must be an smtp:// or smtps:// URL' }).optional(),
  SOUK_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an address, such as "Shop <shop@example.com>"')
    .optional(),
  SOUK_SHOP_NAME: z.string().default('Souk'),
};

/** Plain text only, so that nothing a user typed can become markup. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
  /** The same for each try at one mail, so that a mail client can drop a repeat. */
  id?: string;
}

export interface Mailer {
  /** False in production without SOUK_SMTP_URL, where mail is dropped. */
  isEnabled: boolean;
  send(mail: Mail): Promise<void>;
}

/** Sends through SOUK_SMTP_URL. Without one, development logs each mail instead. */
export async function createMailer(service: Service<Settings<typeof mailSettings>>): Promise<Mailer> {
  const { log, settings, isProduction } = service;
  if (!settings.SOUK_SMTP_URL) {
    if (isProduction) log.warn('SOUK_SMTP_URL is not set, so no mail is sent');
    return {
      isEnabled: !isProduction,
      send({ to, subject, text }) {
        // A warning, so that it shows at any usual log level: a developer needs the link in it.
        if (!isProduction) log.warn({ to, subject, text }, 'mail not sent, as SOUK_SMTP_URL is not set');
        return Promise.resolve();
      },
    };
  }
  if (isProduction && !settings.SOUK_MAIL_FROM)
    throw new StartupError('SOUK_MAIL_FROM must be set beside SOUK_SMTP_URL.');

  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    url: settings.SOUK_SMTP_URL,
    connectionTimeout: 5000,
    greetingTimeout: 5000,
    socketTimeout: 15_000,
  });
  const from = settings.SOUK_MAIL_FROM ?? { name: settings.SOUK_SHOP_NAME, address: 'shop@souk.invalid' };
  return {
    isEnabled: true,
    async send({ to, subject, text, id }) {
      await transport.sendMail({
        from,
        to: { name: '', address: to },
        subject,
        text,
        messageId: id && `<${id}@souk.invalid>`,
      });
    },
  };
}

/** For the outbox: waits that double from two seconds to an hour, for about a day. */
export const retryMail = (attempts: number): number | null =>
  attempts > 34 ? null : Math.min(1000 * 2 ** attempts, 3_600_000);
