import { startShop } from '../harness/shop.ts';
import { inspect, startConsole } from './console.ts';

let shop, browser;
beforeAll(async () => {
  shop = await startShop();
  browser = await startConsole(shop);
});
afterEach(() => browser.endTest());
afterAll(() => Promise.all([browser?.close(), shop?.stop()]));

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const row = (page, name) => page.getByRole('row', { name });

async function choose(page, label, option) {
  await page.getByRole('combobox', { name: label }).fill(option);
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function save(page, label = 'Save') {
  await press(page.getByRole('dialog'), label);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('a tax rate is added, refused at its field, changed and deleted', async () => {
  const page = await browser.open('/settings/tax');
  await page.getByText('No tax is charged').waitFor();
  await press(page, 'New rate');
  await choose(page, 'Country', 'Germany');
  const rate = page.getByRole('textbox', { name: 'Rate' });
  for (const [typed, message] of [
    ['190', 'is not a percentage from 0 to 100'],
    ['19,5', 'Must be a number with a point'],
  ]) {
    await rate.fill(typed);
    await press(page, 'Save');
    await page.getByText(message).waitFor();
    expect(await rate.getAttribute('aria-invalid')).toBe('true');
  }
  await inspect(page, 'tax-form');
  await rate.fill('19');
  await save(page);
  await press(page, 'Edit the standard rate of Germany');
  await rate.fill('7');
  await save(page);
  await row(page, /Germany standard .* 7%/).waitFor();
  expect((await shop.admin.query('{ taxRates { country percent } }')).taxRates).toEqual([
    { country: 'DE', percent: '7' },
  ]);
  await inspect(page, 'tax');

  await press(page, 'Delete the standard rate of Germany');
  await save(page, 'Delete');
  await page.getByText('No tax is charged').waitFor();
});

test('the tree of categories is built, rearranged and found with Ctrl-K', async () => {
  const page = await browser.open('/categories');
  for (const name of ['Shirts', 'Clothes <b>']) {
    await press(page, 'New category');
    await page.getByLabel('Name').fill(name);
    await save(page);
  }
  await press(page, 'Edit Shirts');
  await choose(page, 'Within', 'Clothes <b>');
  await save(page);
  expect(
    (await shop.guest.query('{ category(slug: "shirts") { parent { name } } }')).category.parent.name,
  ).toBe('Clothes <b>');
  await inspect(page, 'categories');

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'What to find' }).fill('shirt');
  await page.getByRole('option', { name: 'Clothes <b> › Shirts' }).waitFor();
  await inspect(page, 'finder');
  await page.keyboard.press('Enter');
  await page.waitForURL('**/admin/categories?search=Shirts');
  await press(page, 'Delete Shirts');
  await save(page, 'Delete');
  await page.getByText('Nothing matches').waitFor();
});
