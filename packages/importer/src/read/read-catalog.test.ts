import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { noFindings } from '../findings.ts';
import { readCatalog } from './read-catalog.ts';

const HEADER = [
  'Handle',
  'Title',
  'Body (HTML)',
  'Option1 Name',
  'Option1 Value',
  'Variant SKU',
  'Variant Inventory Qty',
  'Variant Price',
];
const ROWS = [
  [
    'dish',
    'Crème brûlée dish',
    '<p>A 5" dish,\nfor the oven; it’s deep</p>',
    'Größe',
    'Small',
    '00123',
    '1200',
    '19.90',
  ],
  ['dish', '', '', '', 'Large', '00124', '-3', '1299.00'],
  ['pinata', 'Piñata', '', 'Title', 'Default Title', 'P-1', '7', '5.00'],
];
const csv = (rows = [HEADER, ...ROWS], options = {}) => stringify(rows, options);
const withColumn = (header, cells, options) =>
  csv([HEADER, ...ROWS.map((row, index) => row.with(HEADER.indexOf(header), cells[index]))], options);
const withPrices = (...prices) => withColumn('Variant Price', prices);

function read(file, options = {}) {
  const findings = noFindings();
  const { products } = readCatalog(Buffer.from(file), { currency: 'USD', ...options }, findings);
  return { ...findings, products: products.map(({ input }) => input) };
}
const pricesOf = (file, options) =>
  read(file, options).products.flatMap(({ variants }) => variants.map(({ prices }) => prices[0]?.amount));

test('a clean file gives its products', () => {
  expect(read(csv()).products).toMatchObject([
    {
      handle: 'dish',
      name: 'Crème brûlée dish',
      descriptionHtml: ROWS[0][2],
      variants: [
        {
          sku: '00123',
          stock: 1200,
          options: [{ name: 'Größe', value: 'Small' }],
          prices: [{ amount: '19.90', currency: 'USD' }],
        },
        {
          sku: '00124',
          stock: -3,
          options: [{ name: 'Größe', value: 'Large' }],
          prices: [{ amount: '1299.00', currency: 'USD' }],
        },
      ],
    },
    { handle: 'pinata', variants: [{ sku: 'P-1', options: [] }] },
  ]);
});

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${csv()}`,
    'UTF-16': iconv.encode(csv(undefined, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
    'big-endian UTF-16 without a mark': iconv.encode(csv(), 'utf-16be'),
    'windows-1252': iconv.encode(csv(), 'windows-1252'),
    'CRLF line ends': csv().replaceAll('\n', '\r\n'),
    semicolons: csv(undefined, { delimiter: ';' }),
    "Excel's sep= line": `sep=;\n${csv(undefined, { delimiter: ';' })}`,
    'decimal commas': withColumn('Variant Price', ['19,9', '1.299', '5'], { delimiter: ';' }),
    'grouped thousands': withPrices('19.90', '1,299', '5'),
    'spaces in numbers': withPrices(' 19,90', '1\u00a0299,00', '5,-'),
    'currency signs': withPrices('$19.90', 'USD 1,299.00', '5.00 $'),
    'the noise of a float': withPrices('19.899999999999999', '1299', '5'),
    'formatted quantities': withColumn('Variant Inventory Qty', ['1,200', '(3)', '７.0']),
    'header case and spaces': csv([
      HEADER.map((header) => ` ${header.toUpperCase().replaceAll(' ', '_')} `),
      ...ROWS,
    ]),
    "Shopify's newer headers": csv([
      [
        'URL handle',
        'Title',
        'Description',
        'Option1 name',
        'Option1 value',
        'SKU',
        'Inventory quantity',
        'Price',
      ],
      ...ROWS,
    ]),
    'blank rows': `\n${csv([HEADER, [], ROWS[0], HEADER.map(() => ''), ROWS[1], ROWS[2]])}\n \n`,
    'a title above the header': `Our "spring" products, by price\n,,,\n${csv()}`,
    'SKUs kept as text': withColumn('Variant SKU', ["'00123", '="00124"', "'P-1"]),
    "a product's rows apart": csv([HEADER, ROWS[0], ROWS[2], ROWS[1]]),
    'a row of totals': `${csv()}Total,,,,,,1204,1323.90\n`,
  }),
)('a file with %s reads like the clean one', (_form, file) => {
  expect(read(file)).toMatchObject({ problems: [], products: read(csv()).products });
});

describe('code pages', () => {
  const named = (name, encoding) => iconv.encode(`Title,Price\n${name},5\n`, encoding);

  test.each([
    ['windows-1250', 'Żółta łyżka'],
    ['windows-1250', 'Dřevěná miska'],
    ['windows-1250', 'Kávéfőző'],
    ['windows-1254', 'Çay bardağı'],
    ['windows-1251', 'Чайник заварочный из стекла для приготовления чая и настоя'],
    ['windows-1253', 'Κεραμική κούπα για τον καφέ'],
    ['shift_jis', '有田焼の抹茶茶碗 サイズは大きいです'],
  ])('%s is recognised in enough text, and the report says so', (encoding, name) => {
    const { products, notes } = read(named(name, encoding));
    expect(products[0].name).toBe(name);
    expect(notes[0].message.toLowerCase()).toContain(`read as ${encoding}`);
  });

  test.each([
    ['windows-1251', 'Чайник'],
    ['windows-1251', 'Таму Лугазу Бежо Цыф'],
    ['gbk', '茶杯'],
  ])('%s in the few letters of %s is asked for, not guessed', (encoding, name) => {
    expect(() => read(named(name, encoding))).toThrow('the encoding option');
    expect(read(named(name, encoding), { encoding }).products[0].name).toBe(name);
  });

  test('a damaged byte in UTF-8 is located', () => {
    const file = Buffer.concat([Buffer.from(csv()), Buffer.from('x,\xff,,,,,,1', 'latin1')]);
    expect(() => read(file)).toThrow(
      expect.objectContaining({ line: 6, message: expect.stringContaining('not valid utf-8') }),
    );
  });
});

describe('numbers', () => {
  test('1,234 is called ambiguous where its column does not settle it', () => {
    for (const file of [withPrices('20', '1,234', '5'), withPrices('19.90', '1,234', '5,50')]) {
      expect(read(file).problems).toEqual([
        { line: 4, column: 'Variant Price', message: expect.stringContaining('"1,234" is ambiguous') },
      ]);
    }
  });

  test('a quantity of 3,000 is never taken for 3 because prices have decimal commas', () => {
    const file = (price) => `Title;Price;Inventory quantity\nCup;${price};3,000\n`;
    expect(read(file('4.50')).products[0].variants[0].stock).toBe(3000);
    expect(read(file('4,50')).problems).toMatchObject([
      { line: 2, message: expect.stringContaining('ambiguous') },
    ]);
  });

  test('a given decimal mark or the currency settles it', () => {
    expect(pricesOf(withPrices('20', '1,234', '5'), { decimal: 'point' })[1]).toBe('1234.00');
    expect(pricesOf(withPrices('¥20', '1,234', '5'), { currency: 'JPY' })[1]).toBe('1234');
    expect(pricesOf(withPrices('20', '1.234', '5'), { currency: 'KWD' })[1]).toBe('1.234');
  });

  test.each([
    ['19.999', 'too many decimal digits'],
    ['€19.90', 'not an amount in USD'],
    ['-4', 'negative'],
    ['1.2.3', 'not a number'],
    ['10-20', 'not a number'],
    ['1.23E+03', 'scientific notation'],
    ['#REF!', 'spreadsheet error'],
    ['', 'no price'],
  ])('the price %j is a problem with its line and column', (price, cause) => {
    expect(read(withPrices('19.90', price, '5.00')).problems).toEqual([
      { line: 4, column: 'Variant Price', message: expect.stringContaining(cause) },
    ]);
  });
});

describe('a file that cannot be trusted', () => {
  test('rows of another width are named', () => {
    expect(read(csv([HEADER, [...ROWS[0], ''], ROWS[1].slice(1)])).problems).toMatchObject([
      { line: 2, message: expect.stringContaining('9 cells under 8 headers') },
      { line: 4, message: expect.stringContaining('7 cells under 8 headers') },
    ]);
  });

  test('two titles under one handle are a problem', () => {
    expect(read(withColumn('Handle', ['dish', 'dish', 'dish'])).problems).toMatchObject([
      { line: 5, column: 'Handle' },
    ]);
  });

  test.each([
    ['', 'empty'],
    [csv([HEADER]), 'no products'],
    [`${csv()}x,"open,,,,,,1\n`, 'not closed'],
    [Buffer.from('d0cf11e0', 'hex'), 'workbook'],
    ['Title,Price,price\na,1,2\n', 'Two columns'],
  ])('%# is refused with its cause', (file, cause) => expect(() => read(file)).toThrow(cause));

  test('translated headers are named as missing, and a mapping supplies them', () => {
    const file = 'Titel;Preis;Lager\nTasse;4,50;3\n';
    expect(() => read(file)).toThrow(
      /missing: "Title", "Variant Price".*"Titel", "Preis".*the column mapping/,
    );
    const map = [
      ['Titel', 'Title'],
      ['Variant Price', 'preis'],
      ['Lager', 'Inventory quantity'],
    ];
    expect(read(file, { map }).products).toMatchObject([
      { name: 'Tasse', variants: [{ stock: 3, prices: [{ amount: '4.50' }] }] },
    ]);
    expect(() => read(file, { map: [['Farbe', 'Colour']] })).toThrow('no such header');
    expect(() => read(file, { map: [['Titel', 'Colour']] })).toThrow('not a Shopify or WooCommerce column');
  });
});

test("Shopify's statuses, categories, images and stock rules carry over", () => {
  const { products, skipped } =
    read(`Handle,Title,Product Category,Type,Published,Status,Gift Card,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Taxable,Image Src,Image Position
a,A,"Food, Drink > Tea",Leaf,TRUE,Active,,shopify,,continue,1,FALSE,https://example.com/2.png,2
a,,,,,,,,,,,,https://example.com/1.png,1
b,B,Uncategorized,,FALSE,active,,,9,deny,0,TRUE,,
c,C,,,FALSE,archived,,shopify,4,deny,1,,,
d,D,,,,,TRUE,,,,25,,,
`);
  expect(products).toMatchObject([
    {
      status: 'ACTIVE',
      categories: [['Food, Drink', 'Tea'], ['Leaf']],
      images: [{ url: 'https://example.com/1.png' }, { url: 'https://example.com/2.png' }],
      variants: [{ startTracking: true, allowBackorder: true, taxClass: 'exempt' }],
    },
    { status: 'DRAFT', categories: undefined, variants: [{ stock: null, taxClass: 'standard' }] },
    { status: 'ARCHIVED', variants: [{ stock: 4 }] },
  ]);
  expect(skipped).toEqual([{ line: 6, message: expect.stringContaining('gift card') }]);
});

test("WooCommerce's variations, sales and types carry over, and what cannot is skipped with its reason", () => {
  const { products, skipped, problems } =
    read(`ID,Type,SKU,Name,Published,In stock?,Stock,Sale price,Date sale price ends,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)
2,variation,cap-red,Cap - Red,1,1,5,8,,10,,cap,Colour,Red
1,variable,cap,Cap,1,1,,,,,"Wear > Hats, Odds\\, ends",,Colour,"Red, Blue, Grey"
3,variation,,Cap - Blue,1,0,,8,2001-01-01,10,,id:1,Colour,Blue
4,variation,,Cap - Grey,0,1,,,,10,,id:1,Colour,Grey
5,"simple, downloadable, virtual",s1,Song,-1,1,,,,2,,,Genre,Folk
6,simple,s2,Song,1,1,,,,3,,,,
7,grouped,,Set,1,1,,,,,,,,
8,external,,Link,1,1,,,,9,,,,
`);
  expect(problems).toEqual([]);
  expect(products).toMatchObject([
    {
      handle: 'Cap',
      categories: [['Wear', 'Hats'], ['Odds, ends']],
      variants: [
        {
          sku: 'cap-red',
          stock: 5,
          options: [{ name: 'Colour', value: 'Red' }],
          prices: [{ amount: '8.00' }],
          compareAtPrices: [{ amount: '10.00' }],
        },
        { stock: 0, prices: [{ amount: '10.00' }], compareAtPrices: [] },
      ],
    },
    {
      handle: 'Song s1',
      status: 'DRAFT',
      attributes: { Genre: 'Folk' },
      variants: [{ requiresShipping: false, stock: null, options: [] }],
    },
    { handle: 'Song s2' },
  ]);
  expect(skipped).toMatchObject([
    { line: 5, message: expect.stringContaining('not enabled') },
    { line: 8, message: expect.stringContaining('grouped') },
    { line: 9, message: expect.stringContaining('external') },
  ]);
});
