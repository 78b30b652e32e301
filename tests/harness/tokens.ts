import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { randomInt, randomUUID } from 'node:crypto';
import type { Account, Shop } from './shop.ts';

/** Publishes a key of the test's own among the shop's, in order to sign tokens that are wrong in one way only. */
export async function createTokenSigner(shop: Shop, account: Account) {
  const kid = randomUUID();
  const { publicKey, privateKey } = await generateKeyPair('EdDSA');
  const stored = {
    _id: kid,
    serial: -randomInt(1e9),
    publicKey: { ...(await exportJWK(publicKey)), kid, alg: 'EdDSA' },
    sealedPrivateKey: '',
  };
  await shop.db('users').collection<typeof stored>('signingKeys').insertOne(stored);

  const claims = {
    iss: 'souk',
    aud: 'souk-api',
    sub: account.id,
    email: account.email,
    role: 'CUSTOMER',
    sid: kid,
    ver: 1,
  };
  return ({ expiresIn = 600, ...changes }: { expiresIn?: number; [claim: string]: unknown } = {}) =>
    new SignJWT({ ...claims, exp: Math.floor(Date.now() / 1000) + expiresIn, ...changes })
      .setProtectedHeader({ alg: 'EdDSA', kid })
      .sign(privateKey);
}
