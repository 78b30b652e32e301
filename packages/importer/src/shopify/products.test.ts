import { noFindings } from '../findings.ts';
import { readCatalog } from '../read/read-catalog.ts';

function read(file, options = {}) {
  const findings = noFindings();
  const { kind, products } = readCatalog(Buffer.from(file), { currency: 'USD', ...options }, findings);
  return { ...findings, kind, products: products.map(({ input }) => input) };
}
const withCell = (header, cell, options) =>
  read(`Title,Price,${header}\nCup,5,"${cell.replaceAll('"', '""')}"`, options);
const variantWith = (...args) => withCell(...args).products[0].variants[0];

test.each([
  'Variant Barcode,Variant Grams,Image Src,Image Alt Text,Variant Image,SEO Title,SEO Description',
  'Barcodes,Weight value (grams),Product image URL,Image alt text,Variant image URL,SEO title,SEO description',
])('%s go into their own fields', (header) => {
  const url = 'https://example.com/1.png';
  const [product] = read(
    `Title,Price,${header}\nCup,5,'036000291452,453.6,${url},Front,${url},A cup,For tea`,
  ).products;
  expect(product).toMatchObject({
    seoTitle: 'A cup',
    seoDescription: 'For tea',
    variants: [
      { barcode: '036000291452', grams: 454, image: { url, altText: 'Front' }, attributes: undefined },
    ],
  });
});

test('of several barcodes the first is kept, without its type, and the others are reported', () => {
  expect(withCell('Variant Barcodes', 'ean:4006381333931; upc:036000291452')).toMatchObject({
    products: [{ variants: [{ barcode: '4006381333931' }] }],
    notes: [{ line: 2, message: expect.stringContaining('036000291452') }],
  });
  expect(variantWith('Variant Barcodes', 'a\\:b\\;c').barcode).toBe('a:b;c');
});

test("an earlier export's barcode and weight are read from its attributes, which stay", () => {
  expect(variantWith('Variant Attributes', '{"barcode":"0042","grams":12.4,"fit":"slim"}')).toEqual(
    expect.objectContaining({
      barcode: '0042',
      grams: 12,
      attributes: { barcode: '0042', grams: 12.4, fit: 'slim' },
    }),
  );
});

describe('codes that a spreadsheet has changed', () => {
  test.each([
    ['Variant Barcode', '4.00638E+12', 'rounded'],
    ['Variant Barcodes', '4,00638E+12', 'rounded'],
    ['Variant SKU', '1.23457e+11', 'rounded'],
    ['Variant SKU', '5-Mar', 'date'],
    ['Variant SKU', '3/5/2024', 'date'],
  ])('%s %s is refused, unless its column is left out', (column, cell, cause) => {
    expect(withCell(column, cell).problems).toEqual([
      { line: 2, column, message: expect.stringContaining(cause) },
    ]);
    expect(withCell(column, cell, { ignore: [column] }).problems).toEqual([]);
  });

  test.each(['12E45', 'MAR-01', "'5-Mar"])('the SKU %s is taken', (cell) => {
    expect(variantWith('Variant SKU', cell).sku).toBe(cell.replace("'", ''));
  });

  test('a barcode that is a zero short, and a size that is a date, are reported', () => {
    expect(withCell('Variant Barcode', '36000291452').notes).toMatchObject([
      { line: 2, column: 'Variant Barcode' },
    ]);
    expect(read('Title,Price,Option1 Name,Option1 Value\nSock,5,Size,5-Mar').notes).toMatchObject([
      { line: 2, column: 'Option1 Value' },
    ]);
  });
});

test('tracked stock without quantities gives a warning that names the inventory CSV', () => {
  expect(withCell('Variant Inventory Tracker', 'shopify').notes).toMatchObject([
    { message: expect.stringContaining('inventory CSV') },
  ]);
  expect(withCell('Variant Inventory Tracker', '').notes).toEqual([]);
});

describe('the inventory CSV', () => {
  const VARIANT = 'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO';
  const STATES =
    'Location,Incoming (not editable),Unavailable (not editable),Committed (not editable),Available (not editable),On hand (current),On hand (new)';

  test.each([
    `${VARIANT},Depot,Shop\ncap,Cap,Size,S,C-S,,,4,3\ncap,Cap,Size,M,,,,not stocked,-1`,
    `${VARIANT},Location,Incoming,Unavailable,Committed,Available,On hand
cap,Cap,Size,S,C-S,,,Depot,9,1,2,4,7
cap,Cap,Size,S,C-S,,,Shop,0,0,0,3,3
cap,Cap,Size,M,,,,Shop,0,0,1,-1,0`,
    `${VARIANT},${STATES}
cap,Cap,Size,S,C-S,,,Depot,0,0,2,1,3,6
cap,Cap,Size,M,,,,Depot,not stocked,not stocked,not stocked,not stocked,not stocked,
cap,Cap,Size,S,C-S,,,Shop,0,0,0,3,3,
cap,Cap,Size,M,,,,Shop,0,0,0,-1,-1,`,
  ])('layout %# gives what is available at all locations', (file) => {
    expect(read(file)).toMatchObject({
      kind: 'stock',
      problems: [],
      products: [
        {
          handle: 'cap',
          variants: [
            { sku: 'C-S', options: [{ name: 'Size', value: 'S' }], stock: 7 },
            { options: [{ name: 'Size', value: 'M' }], stock: -1 },
          ],
        },
      ],
    });
  });

  test('a variant is not counted twice at one location', () => {
    const row = 'cap,Cap,Size,S,,,,Depot,0,0,0,3,3,\n';
    expect(read(`${VARIANT},${STATES}\n${row}${row}`).problems).toMatchObject([
      { line: 3, column: 'Location' },
    ]);
  });

  test('a product file whose price has an unknown header is not taken for one', () => {
    expect(() => read('Handle,Title,SKU,Preis\ncap,Cap,C,5')).toThrow('Columns are missing');
  });
});
