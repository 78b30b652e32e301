import { startShop } from '../../harness/shop.ts';
import { startSmtpServer } from '../../harness/smtp.ts';
import { ADDRESS, attempt, buy, ERRORS, sell } from './fixtures.ts';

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
