import { requiresTls } from './mailer.ts';

test.each([
  ['smtp://user:password@mail.example:587', true],
  ['smtp://mail.example', true],
  ['smtp://192.0.2.1', true],
  ['smtp://127.0.0.1.example', true],
  ['smtp://localhost@mail.example', true],
  ['smtp://mail.example?ignoreTLS=false', true],
  ['smtp://mail.example?ignoreTLS=true', false],
  ['smtp://LocalHost:1025', false],
  ['smtp://user:password@127.0.0.2', false],
  ['smtp://[::1]:25', false],
])('whether %s requires TLS: %s, and not once that is turned off', (url, isRequired) => {
  expect(requiresTls(url, { isTurnedOff: false })).toBe(isRequired);
  expect(requiresTls(url, { isTurnedOff: true })).toBe(false);
});
