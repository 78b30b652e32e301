import {
  createLocalJWKSet,
  decodeJwt,
  decodeProtectedHeader,
  generateKeyPair,
  jwtVerify,
  SignJWT,
  UnsecuredJWT,
} from 'jose';
import { eventually } from '../../harness/eventually.ts';
import { ADMIN, PASSWORD, startShop } from '../../harness/shop.ts';
import { createTokenSigner } from '../../harness/tokens.ts';

let shop;
beforeAll(async () => (shop = await startShop({ replicas: { users: 2 } })));
afterAll(() => shop?.stop());

const PROBES = { catalog: '{ products { totalCount } }', orders: '{ cart { id } }', users: '{ me { id } }' };

/** The error code that each replica of each subgraph gives this token when called straight. */
async function verdictsOn(token) {
  const asked = Object.entries(PROBES).flatMap(([name, probe]) =>
    shop.services[name].map(({ url }) => shop.guest.withToken(token).at(url).request(probe)),
  );
  return [...new Set((await Promise.all(asked)).map(({ code }) => code ?? 'accepted'))];
}
const expectAccepted = async (token) => expect(await verdictsOn(token)).toEqual(['accepted']);
const expectRefusedSoon = (token) =>
  eventually(async () => expect(await verdictsOn(token)).toEqual(['UNAUTHENTICATED']), 5000);

const refresh = async (refreshToken, client = shop.guest) =>
  (
    await client.query(
      'mutation ($refreshToken: String!) { refreshToken(refreshToken: $refreshToken) { accessToken refreshToken user { role } errors { code } } }',
      { refreshToken },
    )
  ).refreshToken;
const refreshTokensOf = (account) => [
  shop.db('users').collection('refreshTokens'),
  { sessionId: decodeJwt(account.accessToken).sid },
];

describe('an access token', () => {
  test('lasts 15 minutes, and can be checked against the published keys', async () => {
    const jwks = JSON.parse(await (await fetch(new URL('/.well-known/jwks.json', shop.url))).text());
    expect(jwks.keys.filter((key) => 'd' in key)).toEqual([]);
    const { payload } = await jwtVerify(shop.admin.accessToken, createLocalJWKSet(jwks), {
      issuer: 'souk',
      audience: 'souk-api',
    });
    expect(payload.exp - payload.iat).toBe(900);
  });

  test('is refused, not taken for a guest, unless issuer, audience, algorithm, signature and time are right', async () => {
    const customer = await shop.customer();
    const sign = await createTokenSigner(shop, customer);
    await expectAccepted(await sign());
    expect(
      (await shop.guest.withToken(await sign({ expiresIn: -1 })).request(PROBES.users)).errors,
    ).toBeUndefined();

    const claims = { ...decodeJwt(customer.accessToken), role: 'ADMIN' };
    const { kid } = decodeProtectedHeader(customer.accessToken);
    const badTokens = [
      await sign({ iss: 'elsewhere' }),
      await sign({ aud: 'another-api' }),
      await sign({ expiresIn: -30 }),
      await sign({ exp: undefined }),
      new UnsecuredJWT(claims).encode(),
      await new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid }).sign(new Uint8Array(32)),
      await new SignJWT(claims)
        .setProtectedHeader({ alg: 'EdDSA', kid })
        .sign((await generateKeyPair('EdDSA')).privateKey),
      customer.refreshToken,
    ];
    for (const token of badTokens) expect(await verdictsOn(token)).toEqual(['UNAUTHENTICATED']);
    expect(await shop.guest.withToken(badTokens[2]).request(PROBES.catalog)).toMatchObject({
      data: { products: null },
      code: 'UNAUTHENTICATED',
    });
  });

  test('that is bad does not stand in the way of signing in, in any subgraph', async () => {
    const { email, refreshToken } = await shop.customer();
    const stale = shop.guest.withToken('expired');
    const { user } = await stale.mutate(
      `mutation { login(email: "${email}", password: "${PASSWORD}") { user { email orders { totalCount } } } }`,
    );
    expect(user).toEqual({ email, orders: { totalCount: 0 } });
    await expectAccepted((await refresh(refreshToken, stale)).accessToken);
  });

  test('is checked with no database read and no call to users', async () => {
    const customer = await shop.customer();
    await expectAccepted(customer.accessToken);
    const askStraight = (name) =>
      customer.at(shop.services[name][0].url).query('{ _entities(representations: []) { __typename } }');
    expect(await shop.workOf(() => Promise.all(Object.keys(PROBES).map(askStraight)))).toEqual({
      commands: {},
      calls: {},
    });
  });
});

describe('a refresh token', () => {
  test('lasts 7 days, and not beyond', async () => {
    const customer = await shop.customer();
    const [tokens, own] = refreshTokensOf(customer);
    expect(Math.round(((await tokens.findOne(own)).expiresAt.getTime() - Date.now()) / 3_600_000)).toBe(
      7 * 24,
    );
    await tokens.updateMany(own, { $set: { expiresAt: new Date() } });
    expect((await refresh(customer.refreshToken)).errors).toEqual([{ code: 'INVALID_TOKEN' }]);
  });

  test('rotates, and keeps two tabs that refresh at once signed in', async () => {
    const { refreshToken } = await shop.customer();
    const tabs = await Promise.all([refresh(refreshToken), refresh(refreshToken)]);
    for (const tab of tabs) {
      expect(tab.refreshToken).not.toBe(refreshToken);
      await expectAccepted((await refresh(tab.refreshToken)).accessToken);
    }
  });

  test('that is used again after 10 seconds ends its family, and no other', async () => {
    const customer = await shop.customer();
    const elsewhere = await shop.signIn(customer.email);
    const next = await refresh(customer.refreshToken);
    const [tokens, own] = refreshTokensOf(customer);
    await tokens.updateMany(
      { ...own, usedAt: { $exists: true } },
      { $set: { usedAt: new Date(Date.now() - 10_500) } },
    );

    expect((await refresh(customer.refreshToken)).errors).toEqual([{ code: 'INVALID_TOKEN' }]);
    expect((await refresh(next.refreshToken)).errors).toEqual([{ code: 'INVALID_TOKEN' }]);
    await expectRefusedSoon(next.accessToken);
    await expectAccepted((await refresh(elsewhere.refreshToken)).accessToken);
  });
});

describe('within 5 seconds, every subgraph follows', () => {
  test('a logout, which leaves other sessions alone', async () => {
    const customer = await shop.customer();
    const elsewhere = await shop.signIn(customer.email);
    await expectAccepted(customer.accessToken);
    await customer.mutate('mutation { logout { success } }');
    await expectRefusedSoon(customer.accessToken);
    expect((await refresh(customer.refreshToken)).accessToken).toBeNull();
    await expectAccepted(elsewhere.accessToken);
  });

  test.each([
    [
      'a logout everywhere',
      (customer) => customer.mutate('mutation { logout(everywhere: true) { success } }'),
    ],
    [
      'a password change',
      (customer) =>
        customer.mutate(
          `mutation { changePassword(currentPassword: "${PASSWORD}", newPassword: "a different walk") { errors { message } } }`,
        ),
    ],
    [
      'a deletion',
      ({ id }) =>
        shop.admin.mutate('mutation ($id: ID!) { deleteUser(id: $id) { errors { message } } }', { id }),
    ],
  ])('%s, which ends all sessions', async (_name, act) => {
    const customer = await shop.customer();
    const elsewhere = await shop.signIn(customer.email);
    await expectAccepted(elsewhere.accessToken);
    await act(customer);
    await expectRefusedSoon(elsewhere.accessToken);
    expect((await refresh(elsewhere.refreshToken)).accessToken).toBeNull();
  });

  test('a role change, after which a refresh gives the new role', async () => {
    const staff = await shop.staff();
    await expectAccepted(staff.accessToken);
    await shop.admin.mutate(
      'mutation ($id: ID!) { updateUser(id: $id, input: { role: CUSTOMER }) { errors { message } } }',
      { id: staff.id },
    );
    await expectRefusedSoon(staff.accessToken);
    const { accessToken } = await refresh(staff.refreshToken);
    expect(decodeJwt(accessToken).role).toBe('CUSTOMER');
    await expectAccepted(accessToken);
  });
});

describe('signing keys', () => {
  const keyIdsOfReplicas = () =>
    Promise.all(
      shop.services.users.map(async ({ url }) => {
        const { accessToken } = await shop.guest
          .at(url)
          .mutate(
            `mutation { login(email: "${ADMIN.email}", password: "${ADMIN.password}") { accessToken } }`,
          );
        await expectAccepted(accessToken);
        return decodeProtectedHeader(accessToken).kid;
      }),
    );

  test('are the same for all replicas, survive restarts, and are not readable in the database', async () => {
    const { kid } = decodeProtectedHeader(shop.admin.accessToken);
    await Promise.all(shop.services.users.map((replica) => replica.stop().then(() => replica.start())));
    expect(await keyIdsOfReplicas()).toEqual([kid, kid]);
    expect(JSON.stringify(await shop.db('users').collection('signingKeys').find().toArray())).not.toMatch(
      /PRIVATE KEY|"d":/,
    );
  });

  test('can be rotated without signing anyone out, or so that old tokens die', async () => {
    await shop.admin.mutate('mutation { rotateSigningKey { success } }');
    const [kid, otherKid] = await keyIdsOfReplicas();
    expect(kid).toBe(otherKid);
    expect(kid).not.toBe(decodeProtectedHeader(shop.admin.accessToken).kid);
    await expectAccepted(shop.admin.accessToken);

    await shop.admin.mutate('mutation { rotateSigningKey(revokeOld: true) { success } }');
    await expectRefusedSoon(shop.admin.accessToken);
    await expectAccepted((await refresh(shop.admin.refreshToken)).accessToken);
  });
});
