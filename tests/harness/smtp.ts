import { simpleParser, type ParsedMail } from 'mailparser';
import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.ts';
import { freePort } from './ports.ts';

export interface ReceivedMail extends ParsedMail {
  /** The envelope's recipients. */
  recipients: string[];
}

/** A local SMTP server. Give its `url` to a shop as SOUK_SMTP_URL. */
export async function startSmtpServer() {
  const mails: ReceivedMail[] = [];
  let refusalsLeft = 0;
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onMailFrom: (_address, _session, done) =>
      done(refusalsLeft-- > 0 ? new Error('Try again later') : undefined),
    onData(stream, { envelope }, done) {
      void simpleParser(stream).then((mail) => {
        mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });
  // A service that is killed resets its connection.
  server.on('error', () => undefined);
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const mailsTo = (address: string, subject = /./) =>
    mails.filter((mail) => mail.recipients.includes(address) && subject.test(mail.subject ?? ''));
  return {
    url: `smtp://127.0.0.1:${port}`,
    mailsTo,
    /** Waits for the nth such mail, counting from 0. */
    waitForMail: (address: string, subject: RegExp, nth = 0) =>
      eventually(() => {
        const mail = mailsTo(address, subject)[nth];
        if (!mail) throw new Error(`No mail ${subject} has come for ${address}.`);
        return mail;
      }),
    refuseNext: (count: number) => (refusalsLeft = count),
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
