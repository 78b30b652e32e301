// The importer as a screen uses it: bytes in, plain data out, and no terminal.
import { createShopClient } from '@souk/cli/client/shop-client.ts';
import { exportCatalog, importFile, noFindings } from '@souk/importer';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eventually } from '../../harness/eventually.ts';
import { scratchFolder } from '../../harness/processes.ts';
import { ADMIN, startShop } from '../../harness/shop.ts';

let shop, client;

beforeAll(async () => {
  shop = await startShop();
  client = createShopClient(shop.url, ADMIN);
});
afterAll(() => shop?.stop());
afterEach(async () => {
  await stored().deleteMany();
  await eventually(async () => expect((await exportCatalog({ client })).products).toBe(0));
});

const stored = () => shop.db('catalog').collection('products');
const cups = (count) => `Title,Price\n${Array.from({ length: count }, (_, n) => `Cup ${n},5\n`).join('')}`;

async function run(text, { options = {}, onProgress = () => {}, ...rest } = {}) {
  const findings = noFindings();
  const operator = {
    watch: (stage, total) => ({ update: (done) => onProgress(stage, done, total), end() {} }),
    allowsDeleting: async () => true,
  };
  // A view into a larger array, as a part of an upload is.
  const bytes = new TextEncoder().encode(`padding${text}`).subarray('padding'.length);
  return { result: await importFile(bytes, { client, operator, options, findings, ...rest }), ...findings };
}

test('an import reports each stage, and its export imports back unchanged', async () => {
  const last = {};
  const { result } = await run(cups(600), { onProgress: (stage, ...counts) => (last[stage] = counts) });
  expect(result).toMatchObject({ created: 600, priceTotals: { USD: '3000.00' } });
  expect(last).toEqual({ checking: [600, 600], storing: [600, 600] });

  const { text } = await exportCatalog({ client });
  expect((await run([...text].join(''))).result).toMatchObject({ products: 600, unchanged: 600 });
});

test('a damaged zip is refused with a problem, not thrown', async () => {
  expect(await run('PK\x03\x04')).toMatchObject({
    result: 'refused',
    problems: [{ message: expect.stringContaining('damaged') }],
  });
});

test.each([
  ['Titel,Preis\nCup,5', [], 'the column mapping', '--map'],
  ['Title,Price\nCup,€5', [], 'the currency option', '--currency'],
  ['Title,Price\nCup,5', ['--encoding', 'x'], 'the encoding option', '--encoding'],
])('the advice on %j names a flag only in the command', async (text, flags, plain, flag) => {
  const [{ message }] = (await run(text, { options: { encoding: flags[1] } })).problems;
  expect(message).toContain(plain);
  const file = join(await scratchFolder(), 'products.csv');
  await writeFile(file, text);
  expect((await shop.cli(['import', file, ...flags])).stderr).toContain(message.replaceAll(plain, flag));
});

describe('a signal', () => {
  const reason = new Error('The merchant left.');
  function abortAt(wanted) {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: (stage) => stage === wanted && controller.abort(reason) };
  }

  test('during the check stores nothing', async () => {
    await expect(run(cups(1), abortAt('checking'))).rejects.toBe(reason);
    expect(await stored().countDocuments()).toBe(0);
  });

  test('during storing lets only the batches under way finish', async () => {
    await expect(run(cups(500), abortAt('storing'))).rejects.toBe(reason);
    expect(await stored().countDocuments()).toBe(200);
  });

  test('stops an export between pages', async () => {
    await run(cups(60));
    const { signal, onProgress } = abortAt('exporting');
    const watch = (stage) => ({ update: () => onProgress(stage), end() {} });
    await expect(exportCatalog({ client, watch, signal })).rejects.toBe(reason);
  });
});
