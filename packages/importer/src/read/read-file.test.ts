import { zipSync } from 'fflate';
import { noFindings } from '../findings.ts';
import { readFile } from './read-file.ts';

const zip = (files, options) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
      options,
    ),
  );

async function read(bytes) {
  const findings = noFindings();
  const file = await readFile(bytes, { currency: 'USD' }, findings);
  return { ...findings, products: file?.products.map(({ input }) => input) };
}

describe('a zip', () => {
  const [CUP, JUG] = ['Title,Price\nCup,5\n', 'Title,Price\nJug,6\n'];

  test('gives the products of all its CSV files', async () => {
    const files = {
      'export/1.csv': CUP,
      'export/2.CSV': JUG,
      '__MACOSX/export/._1.csv': '\0',
      'read-me.pdf': '',
    };
    expect(await read(zip(files))).toMatchObject({
      problems: [],
      products: [{ name: 'Cup' }, { name: 'Jug' }],
    });
  });

  test('is refused whole for a problem in one of them, which is named', async () => {
    expect(await read(zip({ '1.csv': CUP, '2.csv': JUG.replace('6', 'six') }))).toMatchObject({
      products: undefined,
      problems: [{ file: '2.csv', line: 2, column: 'Price' }],
    });
  });

  test('is unpacked up to a limit, whatever size it declares', async () => {
    const bytes = zip({ '1.csv': Buffer.alloc(21_000_000, 'a') });
    bytes.writeUInt32LE(10, 22);
    bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toThrow('unpacks to more than 20 MB');
  });

  test('may have the backslashes of Windows in its names', async () => {
    const files = { 'export\\1.csv': CUP, '__MACOSX\\export\\._1.csv': '\0' };
    expect(await read(zip(files))).toMatchObject({ problems: [], products: [{ name: 'Cup' }] });
  });

  test('is refused when it has a password', async () => {
    const bytes = zip({ '1.csv': CUP });
    bytes[bytes.lastIndexOf('PK\x01\x02') + 8] |= 1;
    await expect(read(bytes)).rejects.toThrow('has a password');
  });

  test('is refused when it is cut short, altered, or holds no table', async () => {
    const bytes = zip({ '1.csv': CUP }, { level: 0 });
    await expect(read(bytes.subarray(0, -10))).rejects.toThrow('damaged');
    bytes.write('9', bytes.indexOf('Cup,5') + 4);
    await expect(read(bytes)).rejects.toThrow('damaged');
    await expect(read(zip({ 'content.xml': '' }))).rejects.toThrow('CSV UTF-8');
  });
});

describe('a workbook', () => {
  const STYLES =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="0.00 &quot;USD&quot;;[Red]0"/></numFmts>' +
    '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>';
  const [DATE, PADDED, MONEY] = [1, 2, 3];
  const number = (value, style = 0) => ({ attributes: `s="${style}"`, xml: `<v>${value}</v>` });
  const shared = { attributes: 't="s"', xml: '<v>0</v>' };
  const SHARED = '<sst><si><r><t>茶 &amp; </t></r><r><t>Cup</t></r><rPh><t>チャ</t></rPh></si></sst>';

  function cellXml(cell, reference) {
    const { attributes, xml } = cell.xml
      ? cell
      : { attributes: 't="inlineStr"', xml: `<is><t>${cell}</t></is>` };
    return cell === '' ? '' : `<x:c r="${reference}" ${attributes}>${xml}</x:c>`;
  }
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, at) => cellXml(cell, `${cell.column ?? 'ABCDEFGH'[at]}${index + 1}`)).join('')}</row>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`;

  const workbook = (...sheets) =>
    zip({
      'xl/workbook.xml': `<workbook>${sheets.map((_, at) => `<sheet name="Sheet ${at}" r:id="s${at}"/>`).join('')}</workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', '/xl/texts.xml')}${sheets.map((_, at) => link(`s${at}`, 'worksheet', `${at}.xml`)).join('')}</Relationships>`,
      'xl/styles.xml': STYLES,
      'xl/texts.xml': SHARED,
      ...Object.fromEntries(
        sheets.map((rows, at) => [`xl/${at}.xml`, `<sheetData>${rows.map(rowXml).join('')}</sheetData>`]),
      ),
    });

  test('gives its text, numbers and dates as they are shown, and leaves out a sheet of notes', async () => {
    const header = [
      'Name',
      'Description',
      'SKU',
      'Regular price',
      'Sale price',
      'Date sale price ends',
      'Weight (kg)',
      'Stock',
    ];
    const { problems, notes, products } = await read(
      workbook(
        [['Ask Ann about the cups']],
        [
          ['Spring'],
          header,
          [
            shared,
            'a_x000D_\nb',
            number(42, PADDED),
            number('19.899999999999999', MONEY),
            number(9),
            number(36526, DATE),
            number(1.234),
          ],
          ['Jug', '', '', '1,50', '', '', '', number(3)],
        ],
      ),
    );
    expect(problems).toEqual([]);
    expect(notes).toContainEqual({ file: 'Sheet 0', message: expect.stringContaining('left out') });
    expect(products).toMatchObject([
      {
        name: '茶 & Cup',
        descriptionHtml: '<p>a<br />b</p>',
        variants: [{ sku: '00042', grams: 1234, stock: null, prices: [{ amount: '19.90' }] }],
      },
      { variants: [{ stock: 3, prices: [{ amount: '1.50' }] }] },
    ]);
  });

  test.each([
    ['Barcode', number('4.00638E+12'), 'lost digits'],
    ['Barcode', number('36000291452'), 'lost digits'],
    ['SKU', number('1.2345678901234568E+17'), 'lost digits'],
    ['SKU', number(45356, DATE), 'date 2024-03-05'],
    ['Vendor', { attributes: '', xml: '<f>A1</f>' }, 'spreadsheet error'],
  ])('refuses the %s %j', async (column, cell, cause) => {
    const { problems } = await read(workbook([['Title', 'Price', column], [], ['Cup', number(5), cell]]));
    expect(problems).toEqual([{ line: 3, column, message: expect.stringContaining(cause) }]);
  });

  test('takes a whole barcode that is a number, and says that zeros may be gone', async () => {
    expect(
      await read(
        workbook([
          ['Title', 'Price', 'Barcode'],
          ['Cup', number(5), number(4006381333931)],
        ]),
      ),
    ).toMatchObject({
      products: [{ variants: [{ barcode: '4006381333931' }] }],
      notes: [{ line: 2, column: 'Barcode', message: expect.stringContaining('zeros') }],
    });
  });

  test('is refused before a far cell fills memory', async () => {
    await expect(read(workbook([[{ ...number(1), column: 'ZZZZZZ' }]]))).rejects.toThrow('limit of 200 MB');
  });
});
