import { newId, unavailable, type Viewer } from '@souk/kit';
import { ACCESS_TOKEN, type AccessClaims } from '@souk/kit/internal';
import {
  compactDecrypt,
  CompactEncrypt,
  exportJWK,
  exportPKCS8,
  generateKeyPair,
  importPKCS8,
  SignJWT,
  type CryptoKey,
  type JWK,
} from 'jose';
import { hkdfSync } from 'node:crypto';
import type { UsersService } from '../settings.ts';
import type { SigningKeyStore, StoredSigningKey } from './store.ts';

export interface AccessGrant {
  accessToken: string;
  expiresIn: number;
  viewer: Viewer;
}

/** When every access token issued so far will have expired, with a minute for clocks and slow requests. */
export const lastTokenExpiry = ({ settings }: UsersService): Date =>
  new Date(Date.now() + (settings.SOUK_ACCESS_TOKEN_SECONDS + 60) * 1000);

export type SigningKeys = ReturnType<typeof createSigningKeys>;

export function createSigningKeys(service: UsersService, store: SigningKeyStore) {
  const { algorithm, issuer, audience } = ACCESS_TOKEN;
  const sealingKey = new Uint8Array(
    hkdfSync('sha256', service.settings.SOUK_SERVICE_SECRET, '', 'signing keys', 32),
  );

  async function unseal({ sealedPrivateKey }: StoredSigningKey): Promise<CryptoKey | undefined> {
    const opened = await compactDecrypt(sealedPrivateKey, sealingKey).catch(() => undefined);
    return opened && importPKCS8(Buffer.from(opened.plaintext).toString(), algorithm);
  }

  async function rotate({ revokeOld }: { revokeOld: boolean }, after?: StoredSigningKey[]): Promise<void> {
    const serial = ((after ?? (await store.current()))[0]?.serial ?? 0) + 1;
    const pair = await generateKeyPair(algorithm, { extractable: true });
    const _id = newId('sig');
    const publicKey = { ...(await exportJWK(pair.publicKey)), kid: _id, alg: algorithm, use: 'sig' };
    const sealedPrivateKey = await new CompactEncrypt(Buffer.from(await exportPKCS8(pair.privateKey)))
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
      .encrypt(sealingKey);
    await store.succeed(
      { _id, serial, publicKey, sealedPrivateKey },
      revokeOld ? new Date(0) : lastTokenExpiry(service),
    );
  }

  /** Read at each sign-in, so that every replica follows a rotation at once. */
  async function newestUsable(): Promise<{ kid: string; privateKey: CryptoKey }> {
    for (const key of await store.current()) {
      const privateKey = await unseal(key);
      if (privateKey) return { kid: key._id, privateKey };
    }
    throw unavailable('This replica has no signing key: its service secret was replaced.');
  }

  return {
    /** Makes sure that there is a key that this replica can sign with. A new service secret thus rotates the key. */
    async ensureUsable(): Promise<void> {
      const keys = await store.current();
      if (!keys[0] || !(await unseal(keys[0]))) await rotate({ revokeOld: false }, keys);
    },

    rotate: (options: { revokeOld: boolean }) => rotate(options),
    publicKeys: async (): Promise<JWK[]> => (await store.current()).map(({ publicKey }) => publicKey),

    async grant(holder: Omit<Viewer, 'expiresAt'>): Promise<AccessGrant> {
      const { kid, privateKey } = await newestUsable();
      const expiresIn = service.settings.SOUK_ACCESS_TOKEN_SECONDS;
      const now = Math.floor(Date.now() / 1000);
      const { id: sub, role, email, sessionId: sid, version: ver } = holder;
      const claims: AccessClaims = {
        iss: issuer,
        aud: audience,
        iat: now,
        exp: now + expiresIn,
        sub,
        role,
        email,
        sid,
        ver,
      };
      const accessToken = await new SignJWT(claims)
        .setProtectedHeader({ alg: algorithm, kid })
        .sign(privateKey);
      return { accessToken, expiresIn, viewer: { ...holder, expiresAt: claims.exp } };
    },
  };
}
