import assert from 'node:assert/strict';
import type { Page, Request } from 'playwright-core';
import { settled, startConsole } from '../browser/console.ts';
import { generateProducts } from './catalog-csv.ts';
import { drive, pick } from './load.ts';
import { deriveFromOrders, fillOrders } from './orders.ts';
import { printTable } from './report.ts';
import type { Scenario } from './run.ts';
import type { Souk } from './souk.ts';

const SIZE = 100_000;
const FIRST_NAMES = 'Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jun Kit Lea Max Nia Oli Pia Rex Sol Tia Uma'.split(
  ' ',
);

/** Made up. One buyer in twenty shares each first name, and one in five hundred each last name. */
function buyer(index: number) {
  return {
    name: `${FIRST_NAMES[index % FIRST_NAMES.length]} Sample${index % 499}x`,
    phone: `+1 202 5${String(index).padStart(6, '0')}`,
  };
}

async function fillReviews({ shop }: Souk, products: { _id: string }[]): Promise<void> {
  const reviews = Array.from({ length: SIZE }, (_, index) => {
    const at = new Date(Date.now() - index * 60_000);
    const written = { rating: 1 + (index % 5), comment: 'A made-up review.', createdAt: at, updatedAt: at };
    const productId = pick(products, index)._id;
    return {
      _id: `rev_${index}`,
      revision: 1,
      productId,
      authorId: `usr_${index}`,
      isPublic: true,
      helpfulCount: 0,
      ...written,
    };
  });
  // The catalog would otherwise work through a change for each.
  await shop.services.catalog[0].stop();
  await shop.db('catalog').collection<any>('reviews').insertMany(reviews);
  await shop.services.catalog[0].start();
}

async function fill(souk: Souk): Promise<{ sku: string; word: string }> {
  const products = generateProducts(SIZE);
  await souk.load(products);
  const sku = pick(products, 0).variants[0]?.sku ?? '';
  await souk.storefront.checkout([sku]);
  const sold = await souk.shop
    .db('catalog')
    .collection<any>('products')
    .find({}, { projection: { name: 1, variants: 1 } })
    .limit(10_000)
    .toArray();
  await fillOrders(souk, SIZE, (model, index) => {
    const { _id: productId, name, variants } = pick(sold, index);
    return {
      number: String(10_000 + index),
      status: index < 500 ? 'CONFIRMED' : 'DELIVERED',
      shippingAddress: { ...model.shippingAddress, ...buyer(Math.floor(index / 10)) },
      items: [{ ...model.items[0], productId, name, variantId: variants[0].id, sku: variants[0].sku }],
      searchTerms: undefined,
    };
  });
  await souk.shop
    .db('orders')
    .collection('orders')
    .updateMany({ searchTerms: null }, { $unset: { searchTerms: true } });
  await deriveFromOrders(souk);
  await fillReviews(souk, sold);
  return { sku: sold[5000].variants[0].sku, word: sold[0].name.split(' ')[0] };
}

/** What the browser asks for while it opens a page. */
async function requestsOf(page: Page, url: string): Promise<Request[]> {
  const requests: Request[] = [];
  const note = (request: Request) => requests.push(request);
  page.on('request', note);
  await page.goto(url);
  await page.getByRole('heading', { level: 1 }).waitFor();
  // An answer may lead to more, such as the chart's code.
  for (let count = -1; count < requests.length; await page.waitForTimeout(500)) {
    count = requests.length;
    await settled(page);
  }
  page.off('request', note);
  return requests;
}

/** Opens each screen in Chromium, then sends the same queries again and again, together as the browser does. */
export const consoleScreens: Scenario = async (souk, { seconds = 3, onStop }) => {
  console.error(`Growing to ${SIZE} products and orders…`);
  const { sku, word } = await fill(souk);
  const browser = await startConsole(souk.shop);
  onStop(browser.close);
  const page = await browser.open('/');
  const urlOf = (path: string) => new URL(`/admin${path}`, souk.shop.url).href;

  const scripts = (await requestsOf(page, urlOf('/'))).filter((request) => request.url().endsWith('.js'));
  let bytes = 0;
  for (const script of scripts)
    bytes += Number(
      (await fetch(script.url(), { method: 'HEAD', headers: { 'accept-encoding': 'gzip' } })).headers.get(
        'content-length',
      ),
    );

  const paths = [
    '/',
    '/?days=90',
    '/orders',
    '/orders?status=to-ship',
    ...['54321', 'Sample123x', 'Hana', 'copy-1234@', '202 500 1234', sku].map(
      (text) => `/orders?search=${encodeURIComponent(text)}`,
    ),
    '/customers',
    '/customers?search=Hana',
    '/products',
    `/products?search=${word}`,
    '/stock',
    '/stock?low=true',
    `/stock?search=${word}`,
    '/categories',
    '/reviews',
    '/reviews?rating=1',
  ];
  const rows = [];
  for (const path of paths) {
    const queries = (await requestsOf(page, urlOf(path)))
      .filter((request) => request.url().endsWith('/graphql'))
      .map((request) => request.postDataJSON())
      .filter(({ query }) => /^query /m.test(query));
    assert(queries.length > 0, `${path} asked nothing.`);
    const { accessToken } = souk.shop.admin;
    const load = async () =>
      void (await Promise.all(
        queries.map(({ query, variables }) => souk.endpoint.query(query, variables, accessToken)),
      ));
    const found = await page.getByText(/ in all$/).allTextContents();
    rows.push([
      `\`${decodeURIComponent(path)}\``,
      found[0]?.replace(' in all', '') ?? '',
      (await drive(load, { clients: 1, seconds })).p50,
    ]);
  }
  await browser.endTest();
  printTable(['Screen', 'Matches', 'Median ms'], rows);
  console.log(
    `\nThe first screen loads ${Math.round(bytes / 1000)} KB of compressed script, in ${scripts.length} files.`,
  );
};
