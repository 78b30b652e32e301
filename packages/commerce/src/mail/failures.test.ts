import { retryMail, toMailFailure } from './failures.ts';

const failure = (command, response) =>
  toMailFailure(Object.assign(new Error(`Failed: ${response}`), { command, response }));

test.each([
  ['RCPT TO', '550 5.1.1 <ann@example.com>: User unknown in relay recipient table'],
  ['RCPT TO', '550 No mailbox ann@privaterelay.example here'],
  ['RCPT TO', '552-5.2.2 The mailbox of ann is full\n552 5.2.2 Sorry'],
  ['DATA', '554 5.7.1 Spam for ann at example.com'],
])('a mail is given up, without its recipient, when %s gets %j', (command, response) => {
  expect(retryMail(1, failure(command, response))).toBeNull();
  expect(failure(command, response).message).toContain(response.slice(0, 3));
  expect(failure(command, response).stack).not.toMatch(/\bann\b/);
});

test.each([
  ['RCPT TO', '450 4.2.0 <ann@example.com>: Greylisted'],
  ['CONN', '554 No service for ann'],
  ['AUTH PLAIN', '535 5.7.8 Wrong password'],
  ['MAIL FROM', '550 Unknown domain'],
  ['RCPT TO', '530 5.7.0 Issue STARTTLS first'],
  ['RCPT TO', '554 5.7.1 <ann@example.com>: Relay access denied'],
  ['RCPT TO', '553 5.7.1 <shop@example.com>: Sender address rejected'],
  ['DATA', '550 5.4.5 Daily limit exceeded'],
  ['DATA', '550 5.2.252 Sender throttled'],
])('a mail is kept, without its recipient, when %s gets %j', (command, response) => {
  expect(retryMail(1, failure(command, response))).toBe(2000);
  expect(failure(command, response).stack).not.toMatch(/\bann\b/);
});
