import { eventually } from '../../harness/eventually.ts';
import { ADDRESS } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import { startSmtpServer } from '../../harness/smtp.ts';
import { ADD_REVIEW } from '../catalog/fixtures.ts';
import { buy, ERRORS, sell, times } from '../orders/fixtures.ts';
import { everythingIn, mailEntries, requestReset, untilNoMailWaits } from './fixtures.ts';

let shop, smtp, product, respond;
beforeAll(async () => {
  smtp = await startSmtpServer((command, recipient) => respond?.(command, recipient));
  shop = await startShop({
    env: {
      SOUK_SMTP_URL: smtp.url.replace('//', '//shop:password@'),
      SOUK_RATE_LIMIT: 'on',
      SOUK_LEASE_SECONDS: '6',
    },
  });
  product = await sell(shop.admin);
});
afterEach(async () => {
  respond = undefined;
  for (const name of ['users', 'orders'])
    await shop
      .db(name)
      .collection('outbox')
      .deleteMany({ topic: /^mail\./ });
});
afterAll(() => Promise.all([shop?.stop(), smtp?.close()]));

const logs = () =>
  Object.values(shop.services)
    .map(([replica]) => replica.output())
    .join('');
const untilFailed = (count) =>
  eventually(async () => {
    const failed = await mailEntries(shop, { attempts: { $gt: 0 } });
    expect(failed).toHaveLength(count);
    return failed;
  });

test("a refusal of the shop's own sign-in loses no mail", async () => {
  respond = (command) => (command === 'AUTH' ? '535 5.7.8 Wrong password' : undefined);
  const { email } = await shop.customer();
  expect(await untilFailed(1)).toMatchObject([
    { lastError: expect.stringContaining('535 5.7.8 Wrong password') },
  ]);
  respond = undefined;
  await smtp.waitForMail(email, /Confirm/);
});

test('mail to a made-up address is dropped', async () => {
  const email = 'ann@made-up.invalid';
  expect((await buy(shop.guest, product.variantId, { email })).errors).toEqual([]);
  await untilNoMailWaits(shop);
  expect(smtp.mailsTo(email)).toEqual([]);
});

test('50 mails at once share a connection for each service', async () => {
  const email = 'many@example.com';
  await times(50, () => buy(shop.guest, product.variantId, { email }));
  await untilNoMailWaits(shop);
  expect(smtp.mailsTo(email)).toHaveLength(50);
  expect(smtp.mostConnections()).toBeLessThanOrEqual(2);
});

test('mail that waits for a slow server stays leased, so no other replica would send it too', async () => {
  const slow = Promise.withResolvers();
  respond = (command) => (command === 'DATA' ? slow.promise : undefined);
  const email = 'slow@example.com';
  await times(3, () => buy(shop.guest, product.variantId, { email }));
  const leased = () => mailEntries(shop, { lease: { $exists: true } });
  const [first] = await eventually(async () => {
    expect(await leased()).not.toEqual([]);
    return leased();
  });
  await eventually(async () => {
    const renewed = await mailEntries(shop, { lease: first.lease, dueAt: { $gt: first.dueAt }, attempts: 0 });
    expect(renewed).toHaveLength(1);
  });
  expect(await leased()).toHaveLength(1);
  slow.resolve();
  await untilNoMailWaits(shop);
  expect(smtp.mailsTo(email)).toHaveLength(3);
});

test.each([
  ['RCPT TO', '550 5.1.1', null],
  ['DATA', '554 5.6.0', null],
  ['RCPT TO', '450 4.2.0', expect.anything()],
])(
  'mail that gets %s answered with %s is given up only for a 5xx, and leaves no address',
  async (at, codes, dueAt) => {
    respond = (command, recipient) =>
      command === at ? `${codes} <${recipient}>: zuleika is refused` : undefined;
    const { email } = await shop.customer({ email: `zuleika${codes.slice(0, 3)}@example.com` });
    await requestReset(shop, email);
    await buy(shop.guest, product.variantId, { email });
    const failed = await untilFailed(3);
    expect(failed).toMatchObject(Array(3).fill({ dueAt, lastError: expect.stringContaining(codes) }));
    await eventually(() => expect(shop.services.orders[0].output()).toContain(codes));
    await eventually(() => expect(shop.services.users[0].output()).toContain(codes));
    expect(JSON.stringify(failed) + logs()).not.toContain('zuleika');
  },
);

test('a deleted user whose mail was refused is in no log, and nowhere in users, catalog or the gateway', async () => {
  respond = (command, recipient) =>
    command === 'RCPT TO' ? `550 5.1.1 <${recipient}>: User unknown` : undefined;
  const customer = await shop.customer({ email: 'quillon@example.com', name: 'Quillon Buyer' });
  await customer.mutate(
    `mutation ($input: PostalAddressInput!) { addAddress(input: $input) { ${ERRORS} } }`,
    {
      input: { ...ADDRESS, line1: '1 Quillon Street' },
    },
  );
  await customer.mutate(ADD_REVIEW, { productId: product.id, rating: 5, comment: 'Quillon likes it' });
  await requestReset(shop, customer.email);
  await untilFailed(2);
  const stored = async () =>
    (await Promise.all(['users', 'catalog', 'gateway'].map((name) => everythingIn(shop.db(name))))).join('');
  expect(await stored()).toMatch(/quillon/i);

  await shop.admin.mutate(`mutation ($id: ID!) { deleteUser(id: $id) { ${ERRORS} } }`, customer);
  await requestReset(shop, customer.email);
  await eventually(async () => expect(await stored()).not.toMatch(/quillon/i));
  expect(logs()).not.toMatch(/quillon/i);
});
