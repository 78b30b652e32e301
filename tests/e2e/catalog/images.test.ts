import { randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { eventually } from '../../harness/eventually.ts';
import { picture, upload } from '../../harness/images.ts';
import { scratchFolder } from '../../harness/processes.ts';
import { startShop } from '../../harness/shop.ts';
import { attempt, createProduct, ERRORS } from './fixtures.ts';

const STOREFRONT = 'https://storefront.example';
const MEGABYTE = 1024 * 1024;

let shop, origin, png;
beforeAll(async () => {
  shop = await startShop({ env: { SOUK_CORS_ORIGINS: STOREFRONT }, replicas: { orders: 0 } });
  origin = shop.services.gateway[0].origin;
  png = await picture(800, 600).png().toBuffer();
});
afterAll(() => shop?.stop());

const newImage = async () => (await upload(shop.admin, png)).url;
const nameOf = (url) => url.split('/').at(-1);
const collection = (name) => shop.db('catalog').collection(name);
const read = async (id, fields) => (await shop.guest.query(`{ product(id: "${id}") { ${fields} } }`)).product;
const update = (id, input) =>
  attempt(
    shop.admin,
    `mutation ($id: ID!, $input: UpdateProductInput!) { updateProduct(id: $id, input: $input) { ${ERRORS} } }`,
    { id, input },
  );

async function download(url) {
  const response = await fetch(url);
  const metadata = await sharp(Buffer.from(await response.arrayBuffer())).metadata();
  return { ...metadata, headers: Object.fromEntries(response.headers) };
}

async function restartCatalog(env) {
  await shop.services.catalog[0].stop('SIGKILL');
  await shop.services.catalog[0].start({ env });
}

describe('an upload', () => {
  test('is turned upright, loses its location, and is served as what its bytes are', async () => {
    const photo = await picture(400, 300)
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } })
      .jpeg()
      .toBuffer();
    expect(await sharp(photo).metadata()).toMatchObject({ orientation: 6, exif: expect.anything() });
    const answer = await upload(
      (await shop.staff()).withHeaders({ 'content-type': 'application/json' }),
      photo,
    );
    expect(answer).toMatchObject({ status: 200, width: 300, height: 400 });

    const served = await download(answer.url);
    expect(served).toMatchObject({ format: 'jpeg', width: 300, height: 400 });
    expect([served.exif, served.xmp, served.orientation]).toEqual([undefined, undefined, undefined]);
    expect(served.headers).toMatchObject({
      'content-type': 'image/jpeg',
      'cache-control': 'public, max-age=31536000, immutable',
      'x-content-type-options': 'nosniff',
    });
  });

  test.each(['webp', 'gif', 'avif'])('may be %s, which is stored as WebP', async (format) => {
    const { url } = await upload(shop.admin, await picture(32, 24).toFormat(format).toBuffer());
    expect(await download(url)).toMatchObject({ format: 'webp', width: 32, height: 24 });
    expect(await download(`${url}/160.webp`)).toMatchObject({ width: 32, height: 24 });
  });

  test('keeps its animation, and tells the size of one frame', async () => {
    const frames = await Promise.all(
      ['red', 'blue'].map((colour) => picture(200, 100, colour).png().toBuffer()),
    );
    const answer = await upload(
      shop.admin,
      await sharp(frames, { join: { animated: true } })
        .gif()
        .toBuffer(),
    );
    expect(answer).toMatchObject({ width: 200, height: 100 });
    expect(await download(`${answer.url}/160.webp`)).toMatchObject({ width: 160, height: 80, pages: 2 });
  });

  test('may be larger than an operation, and many may come at once', async () => {
    const noise = await sharp(randomBytes(3 * 800 * 800), { raw: { width: 800, height: 800, channels: 3 } })
      .png()
      .toBuffer();
    expect(noise.length).toBeGreaterThan(MEGABYTE);
    const answers = await Promise.all(Array.from({ length: 7 }, () => upload(shop.admin, noise)));
    expect(new Set(answers.map(({ url }) => url)).size).toBe(7);
    expect(await download(answers[6].url)).toMatchObject({ format: 'png', width: 800 });
  });

  test('is for staff alone, also straight at the catalog', async () => {
    const customer = await shop.customer();
    const large = Buffer.concat([png, Buffer.alloc(8 * MEGABYTE)]);
    for (const url of [shop.url, shop.services.catalog[0].url]) {
      const refusal = { status: 401, code: 'UNAUTHENTICATED' };
      expect(await upload(shop.guest.at(url), large)).toMatchObject(refusal);
      expect(await upload(shop.guest.withToken('forged').at(url), png)).toMatchObject(refusal);
      expect(await upload(customer.at(url), large)).toMatchObject({ status: 403, code: 'FORBIDDEN' });
    }
  });

  test("is taken from a listed origin's page, and from no other", async () => {
    const from = (page) => upload(shop.admin.withHeaders({ origin: page }), png);
    expect(await from(STOREFRONT)).toMatchObject({ status: 200 });
    expect(await from('https://other.example')).toMatchObject({ status: 403, code: 'FORBIDDEN' });
    const headers = { origin: STOREFRONT, 'access-control-request-method': 'POST' };
    const preflight = await fetch(`${origin}/media`, { method: 'OPTIONS', headers });
    expect(preflight.headers.get('access-control-allow-origin')).toBe(STOREFRONT);
  });

  test.each([
    [
      'SVG',
      () => '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      415,
      /SVG/,
    ],
    ['TIFF', () => picture(9, 9).tiff().toBuffer(), 415, /known type/],
    ['empty', () => '', 415, /empty/],
    ['cut short', () => png.subarray(0, png.length / 2), 415, /damaged/],
    [
      'too many pixels',
      () => picture(8000, 6400).jpeg({ optimiseCoding: false }).toBuffer(),
      413,
      /8000 × 6400/,
    ],
    ['too long a side', () => picture(1, 16_001).png().toBuffer(), 413, /16000 a side/],
    ['too many bytes', () => Buffer.alloc(21 * MEGABYTE), 413, /20 MB/],
    [
      'too many bytes, of no stated length',
      () => new Blob([Buffer.alloc(25 * MEGABYTE)]).stream(),
      413,
      /20 MB/,
    ],
  ])('is refused with its cause, and not stored: %s', async (_name, body, status, message) => {
    const before = await collection('uploads').countDocuments();
    expect(await upload(shop.admin.withHeaders({ 'content-type': 'image/png' }), await body())).toMatchObject(
      {
        status,
        errors: [{ message: expect.stringMatching(message) }],
      },
    );
    expect(await collection('uploads').countDocuments()).toBe(before);
  });

  test('that breaks off holds up no later one', async () => {
    const breakOff = () =>
      new Promise((closed) => {
        const headers = { ...shop.admin.headers, 'content-length': 19 * MEGABYTE };
        const sending = request(`${origin}/media`, { method: 'POST', headers });
        sending.on('error', () => undefined).on('close', closed);
        sending.write(Buffer.alloc(16 * MEGABYTE), () => sending.destroy());
      });
    for (let count = 0; count < 5; count++) await breakOff();
    expect(await upload(shop.admin, png)).toMatchObject({ status: 200 });
  });
});

describe("a product's image", () => {
  test('has its size and copies in fixed widths, with no read of the database', async () => {
    const [url, remote] = [await newImage(), 'https://cdn.example/rug.jpg'];
    const { id } = await createProduct(shop.admin, { images: [{ url }, { url: remote }] });
    let images;
    const work = await shop.workOf(async () => {
      ({ images } = await read(
        id,
        'images { url width height small: resized(width: 161) huge: resized(width: 9000) }',
      ));
    });
    expect(work.commands).toEqual({});
    expect(images).toEqual([
      { url, width: 800, height: 600, small: `${url}/320.webp`, huge: `${url}/960.webp` },
      { url: remote, width: null, height: null, small: remote, huge: remote },
    ]);

    for (const copy of await Promise.all(Array.from({ length: 5 }, () => download(images[0].small))))
      expect(copy).toMatchObject({
        format: 'webp',
        width: 320,
        height: 240,
        headers: { 'content-type': 'image/webp' },
      });
    expect(await collection('media.files').countDocuments({ filename: `${nameOf(url)}/320.webp` })).toBe(1);
    expect(await download(images[0].huge)).toMatchObject({ width: 800 });
    expect((await shop.guest.request(`{ product(id: "${id}") { images { resized(width: 0) } } }`)).code).toBe(
      'BAD_USER_INPUT',
    );
  });

  test('exists at no other width or path', async () => {
    const url = await newImage();
    const unknown = url.replace(/img_\w+/, `img_${'0'.repeat(32)}`);
    for (const wrong of [
      `${url}/321.webp`,
      `${url}/320.png`,
      unknown,
      `${unknown}/320.webp`,
      `${origin}/media/..%2Finternal%2Fversion`,
    ]) {
      const { status, headers } = await fetch(wrong);
      expect([wrong, status, headers.get('cache-control')]).toEqual([wrong, 404, 'no-store']);
    }
  });

  test("follows a change of the shop's address, and an export from before still finds it", async () => {
    const [url, inText] = [await newImage(), await newImage()];
    const input = { images: [{ url }], descriptionHtml: `<p><img src="${inText}" /></p>` };
    const { id } = await createProduct(shop.admin, input, { image: { url } });
    const file = join(await scratchFolder(), 'shop.csv');
    expect(await shop.cli(['export', file])).toMatchObject({ code: 0 });

    await restartCatalog({ SOUK_PUBLIC_URL: 'https://shop.example/api/' });
    const moved = (address) => address.replace(origin, 'https://shop.example/api');
    const fields = 'updatedAt descriptionHtml images { url width } variants { image { url } }';
    const after = await eventually(() => read(id, fields));
    expect(after).toMatchObject({
      descriptionHtml: `<p><img src="${moved(inText)}" /></p>`,
      images: [{ url: moved(url), width: 800 }],
      variants: [{ image: { url: moved(url) } }],
    });
    for (const flags of [[], ['--keep-variants']]) {
      expect(await shop.cli(['import', file, ...flags])).toMatchObject({ code: 0 });
      expect(await read(id, fields)).toEqual(after);
    }
    await restartCatalog();
  });
});

describe('removal', () => {
  const stateOf = async (url) => (await collection('uploads').findOne({ _id: nameOf(url) }))?.state;
  const untilGone = (url) => eventually(async () => expect(await stateOf(url)).toBeUndefined());
  const makeDue = () => collection('uploads').updateMany({}, { $set: { checkAt: new Date(0) } });

  test('takes what nothing uses, with its copies, and spares what a product, variant or description shows', async () => {
    const [shown, ofVariant, inText, dropped, never] = await Promise.all(Array.from({ length: 5 }, newImage));
    await download(`${never}/160.webp`);
    const input = {
      status: 'DRAFT',
      images: [{ url: shown }, { url: dropped }],
      descriptionHtml: `<img src="${inText}/640.webp">`,
    };
    const { id } = await createProduct(shop.admin, input, { image: { url: ofVariant } });
    await update(id, { images: [{ url: shown }] });
    const { fileIds } = await collection('uploads').findOne({ _id: nameOf(never) });
    expect(fileIds).toHaveLength(2);

    await makeDue();
    await restartCatalog();
    await untilGone(never);
    expect(await collection('media.chunks').countDocuments({ files_id: { $in: fileIds } })).toBe(0);
    expect((await fetch(never)).status).toBe(404);
    // One that was in use at the last look gets a further period.
    await eventually(async () => expect(await stateOf(dropped)).toBe('unused'));

    await makeDue();
    await restartCatalog({ SOUK_UNUSED_IMAGE_SECONDS: '1' });
    await untilGone(dropped);
    for (const url of [shown, ofVariant, inText]) expect((await fetch(url)).status).toBe(200);
    expect((await update(id, { images: [{ url: dropped }] })).errors).toMatchObject([
      { code: 'NOT_FOUND', field: ['input', 'images', '0', 'url'] },
    ]);
  });

  test('that meets a save either spares the image or has the save refused', async () => {
    const products = await Promise.all(Array.from({ length: 8 }, () => createProduct(shop.admin, {})));
    const outcomes = await Promise.all(
      products.map(async ({ id }, index) => {
        const url = await newImage();
        await new Promise((resume) => setTimeout(resume, 900 + index * 170));
        return { url, isSaved: (await update(id, { images: [{ url }] })).errors.length === 0 };
      }),
    );
    await untilGone(await newImage());
    for (const { url, isSaved } of outcomes) expect((await fetch(url)).status).toBe(isSaved ? 200 : 404);
  });
});
