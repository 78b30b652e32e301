import { toFormat2 } from '../../../subgraphs/catalog/src/products/migrations.ts';
import { startShop } from '../../harness/shop.ts';
import { namesOf } from '../catalog/fixtures.ts';
import { readDump } from './restore.ts';

/** A variant's attributes in format 1, and the fields that it has afterwards. */
const CASES = [
  [
    { barcode: '0012345678905', grams: 250 },
    { barcode: '0012345678905', grams: 250 },
  ],
  [{ grams: 90, finish: 'matt' }, { grams: 90 }],
  [{ barcode: '4.00638E+12', grams: 5 }, { grams: 5 }],
  [
    { barcode: 'A1', grams: 453.59 },
    { barcode: 'A1', grams: 454 },
  ],
  [{ barcode: ['1', '2'], grams: 'heavy' }],
  [{ grams: 1e12 }],
  [{ box: { barcode: '1' } }],
  [[{ grams: 1 }]],
  [null],
];
const COPIES = 250;

let shop;
beforeAll(async () => {
  async function prepare(db) {
    await readDump('format-1.json').restore(db);
    const products = db('catalog').collection('products');
    const model = await products.findOne({ status: 'ACTIVE' });
    await products.insertMany(
      Array.from({ length: COPIES }, (_, copy) => ({
        ...model,
        _id: `prod_old${copy}`,
        slug: `old-${copy}`,
        name: 'Imported',
        attributes: JSON.stringify({ Material: 'Oak' }),
        variants: CASES.map(([attributes], index) => ({
          ...model.variants[0],
          id: `var_old${copy}_${index}`,
          attributes: attributes && JSON.stringify(attributes),
        })),
      })),
    );
  }
  shop = await startShop({ prepare, replicas: { orders: 0 } });
});
afterAll(() => shop?.stop());

test.each(['old-0', `old-${COPIES - 1}`])(
  'barcodes and weights of %s are in their fields, and the attributes are as they were',
  async (slug) => {
    const { product } = await shop.guest.query(
      `{ product(slug: "${slug}") { attributes variants { barcode grams attributes } } }`,
    );
    expect(product).toEqual({
      attributes: { Material: 'Oak' },
      variants: CASES.map(([attributes, fields]) => ({ barcode: null, grams: null, attributes, ...fields })),
    });
  },
);

test('a migrated barcode is found', async () => {
  expect(await namesOf(shop.guest, { search: '0012345678905' })).toContain('Imported');
});

test('the migration changes nothing when it runs again', async () => {
  const stored = () => shop.db('catalog').collection('products').find().toArray();
  const before = await stored();
  await toFormat2.run(shop.db('catalog'));
  expect(await stored()).toEqual(before);
});
