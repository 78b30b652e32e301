import { decodeJwt } from 'jose';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from '../../harness/eventually.ts';
import { SERVICE_SECRET, startShop } from '../../harness/shop.ts';

let shop, relay;
/** What the catalog was told by users, oldest first. */
const answers = [];
let isUsersOfFormat1 = false;

const askUsers = async (path) =>
  JSON.parse(
    await (
      await fetch(shop.services.users[0].origin + path, { headers: { 'x-souk-service': SERVICE_SECRET } })
    ).text(),
  );

beforeAll(async () => {
  shop = await startShop({ replicas: { users: 2, catalog: 0, orders: 0 } });
  relay = createServer(async (request, response) => {
    if (!request.url.startsWith('/internal/trust')) return response.writeHead(404).end();
    const answer = await askUsers(isUsersOfFormat1 ? '/internal/trust' : request.url).catch(() => undefined);
    if (!answer) return response.destroy();
    answers.push(answer);
    const { keys, revocations } = answer;
    response.end(JSON.stringify(isUsersOfFormat1 ? { keys, revocations } : answer));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  await shop.services.catalog[0].start({
    env: { SOUK_USERS_URL: `http://127.0.0.1:${relay.address().port}/graphql` },
  });
});
afterAll(async () => {
  await shop?.stop();
  relay?.close().closeAllConnections();
});

const logOut = (account, everywhere = false) =>
  account.mutate(`mutation { logout(everywhere: ${everywhere}) { success } }`);
const verdictOn = async (account) =>
  (await account.at(shop.services.catalog[0].url).request('{ products { totalCount } }')).code ?? 'accepted';
const untilRefused = (account) =>
  eventually(async () => expect(await verdictOn(account)).toBe('UNAUTHENTICATED'));
const untilNothingIsFetched = () => {
  answers.length = 0;
  return eventually(() => expect(answers.at(-1).revocations).toEqual({}));
};

test('a service is told of each logout, remembers it, and does not fetch it again', async () => {
  const customer = await shop.customer();
  const sessions = await Promise.all(Array.from({ length: 20 }, () => shop.signIn(customer.email)));
  await Promise.all(sessions.map((session) => logOut(session)));
  for (const session of sessions) await untilRefused(session);
  await untilNothingIsFetched();
  for (const session of sessions) expect(await verdictOn(session)).toBe('UNAUTHENTICATED');
  expect(await verdictOn(customer)).toBe('accepted');
});

test.each(['', '?fresh', '?since=999999'])(
  'a reader that asks with "%s" gets the whole list',
  async (query) => {
    const customer = await shop.customer();
    await logOut(customer);
    await untilRefused(customer);
    const { keys, revocations } = await eventually(async () => {
      const answer = await askUsers(`/internal/trust${query}`);
      expect(answer.revocations).toHaveProperty(decodeJwt(customer.accessToken).sid);
      return answer;
    });
    expect(keys).toHaveLength(1);
    expect(Object.keys(revocations)).toHaveLength(
      await shop.db('users').collection('revocations').countDocuments(),
    );
  },
);

test('a service follows a replica of users that is not yet upgraded, and then one that is', async () => {
  for (const isOld of [true, false]) {
    isUsersOfFormat1 = isOld;
    const customer = await shop.customer();
    await logOut(customer);
    await untilRefused(customer);
  }
  await untilNothingIsFetched();
});

test('what a replica that is not yet upgraded revokes is heard of, also for a user who was revoked before', async () => {
  const [first, earlier] = [await shop.customer(), await shop.customer()];
  await logOut(earlier, true);
  const second = await shop.signIn(earlier.email);
  await eventually(() => expect(answers.some(({ revocations }) => earlier.id in revocations)).toBe(true));
  await untilNothingIsFetched();
  for (const account of [first, second]) {
    expect(await verdictOn(account)).toBe('accepted');
    const revocation = {
      lowestValidVersion: decodeJwt(account.accessToken).ver + 1,
      expiresAt: new Date(Date.now() + 960_000),
    };
    await shop
      .db('users')
      .collection('revocations')
      .updateOne({ _id: account.id }, { $max: revocation }, { upsert: true });
    await untilRefused(account);
  }
});
