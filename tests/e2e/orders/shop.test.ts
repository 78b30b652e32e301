import { startShop } from '../../harness/shop.ts';
import { startSmtpServer } from '../../harness/smtp.ts';
import { ADDRESS, attempt, buy, ERRORS, MANUAL, money, refund, sell, step, times } from './fixtures.ts';

let shop, smtp;
beforeAll(async () => {
  smtp = await startSmtpServer();
  shop = await startShop({ env: { SOUK_SMTP_URL: smtp.url, SOUK_SHOP_NAME: 'Bazaar', SOUK_LANGUAGE: 'pt' } });
});
afterAll(() => Promise.all([shop?.stop(), smtp?.close()]));

const SHOP = 'shop { name email address { city } taxId timeZone language }';
const details = async () => (await shop.guest.query(`{ ${SHOP} }`)).shop;
const updateShop = (input) =>
  attempt(
    shop.admin,
    `mutation ($input: UpdateShopInput!) { updateShop(input: $input) { ${SHOP} ${ERRORS} } }`,
    { input },
  );

describe("the shop's details", () => {
  test('come from the settings until they are edited', async () => {
    const blank = {
      name: 'Bazaar',
      email: null,
      address: null,
      taxId: null,
      timeZone: 'UTC',
      language: 'pt',
    };
    expect(await details()).toEqual(blank);
    expect(await updateShop({})).toEqual({ shop: blank, errors: [] });
  });

  test('keep each of several edits made at once, and null clears what is optional', async () => {
    const edits = [
      { email: 'hi@example.com' },
      { address: ADDRESS },
      { taxId: ' PT1 ' },
      { timeZone: 'europe/lisbon' },
    ];
    await Promise.all(edits.map(updateShop));
    const edited = { name: 'Bazaar', email: 'hi@example.com', address: { city: 'Portland' }, taxId: 'PT1' };
    expect(await details()).toMatchObject({ ...edited, timeZone: 'Europe/Lisbon' });
    expect((await updateShop({ timeZone: 'Europe/Kyiv' })).shop).toMatchObject({
      ...edited,
      timeZone: 'Europe/Kyiv',
    });
    const cleared = { email: null, address: null, taxId: null };
    expect((await updateShop(cleared)).shop).toMatchObject(cleared);
  });

  test.each([
    ['timeZone', 'Mars/Olympus'],
    ['timeZone', '+01:00'],
    ['timeZone', null],
    ['name', ' '],
    ['name', null],
    ['name', 'Two\nlines'],
  ])('refuse a %s of %j', async (field, value) => {
    expect(await updateShop({ [field]: value })).toMatchObject({
      shop: null,
      errors: [{ code: 'INVALID_INPUT', field: ['input', field] }],
    });
  });

  test('give order mail the edited name', async () => {
    await updateShop({ name: 'Spice Lane' });
    await buy(shop.guest, (await sell(shop.admin)).variantId, { email: 'named@example.com' });
    expect((await smtp.waitForMail('named@example.com', /confirmed/)).subject).toContain('at Spice Lane');
  });
});

describe('sales figures', () => {
  const FIGURES = 'revenue { amount } orders averageOrder { amount }';
  const REPORT = `query ($days: Int! = 2, $lastDay: String, $currency: CurrencyCode, $limit: Int! = 5) {
    salesReport(days: $days, lastDay: $lastDay, currency: $currency) {
      currencies timeZone period { ${FIGURES} days { date ${FIGURES} } } previous { ${FIGURES} days { date orders } }
      bestSellers(limit: $limit) { units product { name } }
    }
  }`;
  const report = async (variables) => (await shop.admin.query(REPORT, variables)).salesReport;
  const flat = ({ revenue, orders, averageOrder }) => [revenue.amount, orders, averageOrder?.amount];
  const bestOf = ({ bestSellers }) => bestSellers.map(({ product, units }) => [product?.name, units]);
  const sellIn = (currency, name, amount) =>
    sell(shop.admin, '1', { name, prices: [money(amount, currency)] });

  test('count paid orders less their refunds, at once and per currency', async () => {
    const [rug, mug] = [await sellIn('EUR', 'Rug', '100'), await sellIn('EUR', 'Mug', '10')];
    const order = async ({ variantId }, input) =>
      (await buy(shop.guest, variantId, { currency: 'EUR', ...input })).order;
    const now = async () => {
      const answer = await report({ currency: 'EUR' });
      return [...flat(answer.period), bestOf(answer)];
    };
    const unpaid = await order(rug, { payment: MANUAL });
    expect(await now()).toEqual(['0.00', 0, undefined, []]);

    const [first, second] = await times(5, () => order(mug, { quantity: 2 }));
    await step(shop.admin, 'markOrderPaid', unpaid.id);
    // Reports that count the same waiting orders at once count them once.
    for (const answer of await times(3, now))
      expect(answer).toEqual([
        '200.00',
        6,
        '33.33',
        [
          ['Mug', 10],
          ['Rug', 1],
        ],
      ]);

    await refund(shop.admin, first, 1);
    await step(shop.admin, 'cancelOrder', second.id);
    await refund(shop.admin, unpaid, 1);
    expect(await now()).toEqual(['70.00', 4, '17.50', [['Mug', 7]]]);
    expect(await report()).toMatchObject({ currencies: ['USD', 'EUR'], period: { orders: 1 } });

    await shop.admin.mutate(`mutation { deleteProduct(id: "${mug.id}") { ${ERRORS} } }`);
    expect(bestOf(await report({ currency: 'EUR' }))).toEqual([[undefined, 7]]);
  });

  test("fall on the shop's days, across a change of clocks and of its time zone", async () => {
    const [hat, pen] = [await sellIn('GBP', 'Hat', '10'), await sellIn('GBP', 'Pen', '1')];
    // In New York, 2 November 2025 ran from 04:00 UTC to 05:00 UTC the next day.
    for (const [{ variantId }, quantity, at] of [
      [pen, 9, '2025-11-02T03:59:59Z'],
      [hat, 2, '2025-11-02T04:00:00Z'],
      [pen, 1, '2025-11-03T04:59:59Z'],
      [pen, 4, '2025-11-03T05:00:00Z'],
    ]) {
      const { order } = await buy(shop.guest, variantId, { currency: 'GBP', quantity, payment: MANUAL });
      await shop
        .db('orders')
        .collection('orders')
        .updateOne({ _id: order.id }, { $set: { createdAt: new Date(at) } });
      await step(shop.admin, 'markOrderPaid', order.id);
    }
    const asked = { currency: 'GBP', days: 1, lastDay: '2025-11-02' };

    await updateShop({ timeZone: 'America/New_York' });
    const inNewYork = await report(asked);
    expect(inNewYork.period.days.map((day) => [day.date, ...flat(day)])).toEqual([
      ['2025-11-02', '21.00', 2, '10.50'],
    ]);
    expect(inNewYork.previous).toMatchObject({
      revenue: { amount: '9.00' },
      days: [{ date: '2025-11-01', orders: 1 }],
    });
    expect(bestOf(inNewYork)).toEqual([
      ['Hat', 2],
      ['Pen', 1],
    ]);

    await updateShop({ timeZone: 'Asia/Kathmandu' });
    const inKathmandu = await report({ ...asked, limit: 1 });
    expect([flat(inKathmandu.period), inKathmandu.previous.orders]).toEqual([['29.00', 2, '14.50'], 0]);
    expect(bestOf(inKathmandu)).toEqual([['Pen', 9]]);
  });

  test.each([{ days: 0 }, { days: 367 }, { lastDay: '2025-02-30' }, { lastDay: '0001-01-01' }, { limit: 0 }])(
    'refuse %j by name',
    async (variables) => {
      const { code, errors } = await shop.admin.request(REPORT, variables);
      expect([code, errors[0].message.split(':')[0]]).toEqual(['BAD_USER_INPUT', Object.keys(variables)[0]]);
    },
  );
});
