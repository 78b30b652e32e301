import { hash, verify } from '@node-rs/argon2';
import { emailSpellings } from '@souk/commerce';
import { newSecret, UserError } from '@souk/kit';

/** The library's default algorithm is Argon2id. These are the costs that OWASP recommends for it. */
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** The same password must match however a keyboard composes its accents. */
const normalize = (password: string) => password.normalize('NFKC');

let commonPasswords: Promise<Set<string>> | undefined;

async function isCommon(password: string): Promise<boolean> {
  commonPasswords ??= import('@zxcvbn-ts/language-common').then(
    ({ dictionary }) => new Set(dictionary['passwords-common'].filter((common) => common.length >= 8)),
  );
  const isRepetition = /^(.{1,4})\1+$/su.test(password);
  const isRun = ['01234567890', '09876543210', 'abcdefghijklmnopqrstuvwxyz'].some((run) =>
    run.includes(password),
  );
  return isRepetition || isRun || (await commonPasswords).has(password);
}

/** Refuses a weak password with WEAK_PASSWORD at `field`, and hashes any other. */
export async function hashNewPassword(password: string, email: string, field: string[]): Promise<string> {
  const weak = (message: string) => new UserError('WEAK_PASSWORD', message, field);
  const { length } = [...password];
  if (length < 8 || length > 128) throw weak(`A password has 8 to 128 characters; this one has ${length}.`);
  const plain = normalize(password).toLowerCase();
  if (emailSpellings(email).includes(plain)) throw weak('The password must not be the e-mail address.');
  if (await isCommon(plain)) throw weak('This password is too common. Choose one that is harder to guess.');
  return hash(normalize(password), COSTS);
}

const decoyHash = hash(newSecret('decoy'), COSTS);

/** Without a hash it does the same work, so that the time taken does not show whether an account exists. */
export async function isRightPassword(password: string, passwordHash: string | undefined): Promise<boolean> {
  return verify(passwordHash ?? (await decoyHash), normalize(password));
}
