import { normalizeEmail } from '@souk/kit';
import { emailSpellings, inboxOf, whyNotMailable } from './addresses.ts';

const [ASCII, UNICODE] = ['ann@xn--bcher-kva.example', 'ann@bücher.example'];

test.each([
  ['ann@example.com', ['ann@example.com']],
  [ASCII, [ASCII, UNICODE]],
  ['Ann@BÜCHER.example'.normalize('NFD'), [ASCII, UNICODE]],
  ['ann@ｅxample.com', ['ann@example.com', 'ann@ｅxample.com']],
  ['ann@0x7f.11', ['ann@0x7f.11']],
  ['ann@xn--0.example', ['ann@xn--0.example']],
])('the spellings of %s begin with the canonical one', (typed, spellings) => {
  expect(emailSpellings(normalizeEmail(typed))).toEqual(spellings);
});

test.each([ASCII, UNICODE, "o'hara.a+tag@mail.3m.example", 'δοκιμή@παράδειγμα.δοκιμή', 'a@straße.example'])(
  '%s can be mailed',
  (email) => expect(whyNotMailable(email)).toBeUndefined(),
);

test.each([
  ['ann..lee@example.com', 'dot'],
  ['.ann@example.com', 'dot'],
  ['ann.@example.com', 'dot'],
  ['ann@-example.com', 'not a domain'],
  ['ann@example-.com', 'not a domain'],
  ['ann@example.123', 'not a domain'],
  ['ann@xn--0.example', 'not a domain'],
  [`ann@${'ü'.repeat(60)}.example`, 'not a domain'],
  [`${'ü'.repeat(33)}@example.com`, 'too long'],
  ['ann@ｅxample.com', 'as example.com'],
])('%s is still read as an address, but is refused as a new one', (email, reason) => {
  expect(normalizeEmail(email)).toBe(email);
  expect(whyNotMailable(email)).toContain(reason);
});

test.each([
  ['ann+a+b@bücher.example', ASCII],
  ['ann.lee+shop@googlemail.com', 'annlee@gmail.com'],
  ['ann.lee@example.com', 'ann.lee@example.com'],
])('%s arrives in the inbox %s', (email, inbox) => expect(inboxOf(email)).toBe(inbox));
