import { stringify } from 'csv-stringify/sync';
import { noFindings } from '../findings.ts';
import { readCatalog } from '../read/read-catalog.ts';

function read(file, options = {}) {
  const findings = noFindings();
  const { products } = readCatalog(Buffer.from(file), { currency: 'USD', ...options }, findings);
  return { ...findings, products: products.map(({ input }) => input) };
}
const readOne = (cells) =>
  read(stringify([{ Name: 'Cup', 'Regular price': '5', ...cells }], { header: true }));

describe('rows that lack the last columns', () => {
  const HEADER =
    'Type,Name,Regular price,Parent,Position,Meta: a,Attribute 1 name,Attribute 1 value(s),Meta: b';
  const ROWS = [
    'simple,Cup,5,,0',
    'simple,Jug,6,,0,x',
    'simple,Pot,7,,0,x',
    'simple,Pan,8,,0,,Metal,Iron',
    'simple,Lid,9,,0,,Metal,Tin,y',
  ];
  const file = (rows) => [HEADER, ...rows].join('\n');

  test('are read, as the exporter widens them down the file', () => {
    const { problems, products } = read(file(ROWS));
    expect(problems).toEqual([]);
    expect(
      products.map(({ name, attributes, variants }) => [name, variants[0].prices[0].amount, attributes]),
    ).toEqual([
      ['Cup', '5.00', undefined],
      ['Jug', '6.00', undefined],
      ['Pot', '7.00', undefined],
      ['Pan', '8.00', { Metal: 'Iron' }],
      ['Lid', '9.00', { Metal: 'Tin' }],
    ]);
  });

  test('are read with a separator after each line', () => {
    expect(read(`${file(ROWS)}\n`.replaceAll('\n', ',\n'))).toEqual(read(file(ROWS)));
  });

  test.each([
    ["short within the product's own columns", ROWS.with(0, 'simple,Cup,5,'), 2],
    ['too long', ROWS.with(4, `${ROWS[4]},z`), 6],
    ["cut between an attribute's name and its value", ROWS.with(3, 'simple,Pan,8,,0,,Metal'), 5],
    ['alone in being narrower than those above', [ROWS[4], 'simple,8,,0,,Metal,Iron,y'], 3],
    ['alone in being wider than those below', ['simple,Cup,5,50,,0', ROWS[0], 'simple,Mug,5,,0'], 2],
  ])('are refused when one is %s', (_case, rows, line) => {
    expect(read(file(rows)).problems).toEqual([
      { line, message: expect.stringContaining('under 9 headers') },
    ]);
  });
});

describe('translated headers', () => {
  const ENGLISH =
    'ID;Type;SKU;Name;Published;Short description;Date sale price ends;In stock?;Stock;Weight (kg);Sale price;Regular price;Categories;Parent;Attribute 1 name;Attribute 1 value(s)';
  const ROWS = `
1;simple;K-1;Kettle;-1;Boils;2999-01-01;0;;1.250;8,50;10;Kitchen;;;
2;variable;T;Towel;1;;;1;;0.3;;;Bath;;Size;S, M
3;variation;T-S;Towel - S;1;;2001-01-01;1;7;;1;4;;T;Size;S`;

  test('the English file is the measure', () => {
    expect(read(ENGLISH + ROWS).products).toMatchObject([
      {
        status: 'DRAFT',
        descriptionHtml: '<p>Boils</p>',
        variants: [
          { stock: 0, grams: 1250, prices: [{ amount: '8.50' }], compareAtPrices: [{ amount: '10.00' }] },
        ],
      },
      {
        status: 'ACTIVE',
        variants: [
          { stock: 7, grams: 300, options: [{ name: 'Size', value: 'S' }], prices: [{ amount: '4.00' }] },
        ],
      },
    ]);
  });

  test.each(
    Object.entries({
      Dutch:
        'ID;Type;Artikelnummer;Naam;Gepubliceerd;Korte omschrijving;Einddatum actieprijs;Op voorraad?;Voorraad;Gewicht (kg);Actieprijs;Reguliere prijs;Categorieën;Hoofd;Naam eigenschap 1;Waarde eigenschap 1',
      French:
        "ID;Type;UGS;Nom;Publié;Description courte;Date de fin de promo;En stock\u00a0?;Stock;Poids (kg);Tarif promo;Tarif régulier;Catégories;Parent;Nom de l'attribut 1;Valeur(s) de l’attribut 1 ",
      German:
        'ID;Typ;Artikelnummer;Name;Veröffentlicht;Kurzbeschreibung;Datum, an dem Angebotspreis endet;Vorrätig?;Lager;Gewicht (kg);Angebotspreis;Regulärer Preis;Kategorien;Übergeordnetes Produkt;Attribut 1 Name;Attribut 1 Wert(e)',
      Italian:
        "ID;Tipo;COD;Nome;Pubblicato;Breve descrizione;Data in cui termina l'offerta;In stock?;Magazzino;Peso (kg);Prezzo in offerta;Prezzo di listino;Categorie;Genitore;Nome dell'attributo 1;Valore dell'attributo 1",
      Japanese:
        'ID;タイプ;SKU;名前;公開済み;簡単な説明;セール価格の終了日;在庫の有無;在庫;重量 (kg);セール価格;標準価格;カテゴリー;親;属性 1 の名前;属性 1 の値',
      Polish:
        'Identyfikator;Typ;SKU;Nazwa;Opublikowano;Krótki opis;Data zakończenia promocji;W magazynie?;Stan magazynowy;Waga (kg);Cena promocyjna;Cena;Kategorie;Element nadrzędny;Nazwa atrybutu 1;Wartości atrybutu 1',
      'Portuguese of Brazil':
        'ID;Tipo;SKU;Nome;Publicado;Descrição curta;Data de preço promocional termina em;Em estoque?;Estoque;Peso (kg);Preço promocional;Preço;Categorias;Ascendente;Nome do atributo 1;Valores do atributo 1',
      'Portuguese of Portugal':
        'ID;Tipo;REF;Nome;Publicado;Descrição breve;Data de término do preço promocional;Em stock?;Stock;Peso (kg);Preço promocional;Preço normal;Categorias;Pai;Atributo 1 nome;Atributo 1 valor(es)',
      Russian:
        'ID;Тип;Артикул;Имя;Опубликован;Краткое описание;Дата окончания действия скидки;Наличие;Запасы;Вес (кг);Акционная цена;Базовая цена;Категории;Родительский;Название атрибута 1;Значения атрибутов 1',
      Spanish:
        'ID;Tipo;SKU;Nombre;Publicado;Descripción corta;Día en que termina el precio rebajado;¿Existencias?;Inventario;Peso (kg);Precio rebajado;Precio normal;Categorías;Superior;Nombre del atributo 1;Valor(es) del atributo 1',
      Turkish:
        'Kimlik;Tür;Stok kodu (SKU);İsim;Yayımlanmış;Kısa açıklama;İndirimli fiyatın bittiği tarih;Stokta?;Stok;Ağırlık (kg);İndirimli satış fiyatı;Normal fiyat;Kategoriler;Ebeveyn;Nitelik 1 ismi;Nitelik 1 değer(ler)i',
    }),
  )('%s reads like English, in capitals too', (_language, header) => {
    const expected = { problems: [], products: read(ENGLISH + ROWS).products };
    expect(read(header + ROWS)).toMatchObject(expected);
    expect(read(header.toUpperCase() + ROWS)).toMatchObject(expected);
  });

  test("the language's other flags and numbers are not doubted", () => {
    const file = 'Name;Regulärer Preis;Ist hervorgehoben?;Länge (cm);Meta: views\nTasse;5;1;12;3';
    expect(read(file)).toMatchObject({ problems: [], products: [{ name: 'Tasse' }] });
  });

  test('an unknown wording stops a file that is otherwise understood', () => {
    expect(read('Nombre;Precio normal;Precio de oferta\nTaza;5;4,50').problems).toEqual([
      { line: 1, column: 'Precio de oferta', message: expect.stringContaining('"Sale price"') },
    ]);
  });

  describe('in another language', () => {
    const FILE = 'Namn;Publicerad;I lager?;Reapris;Ordinarie pris;Färg;Längd\nKopp;-1;0;8,50;10;Blå;12';
    const required = [
      ['Namn', 'Name'],
      ['Ordinarie pris', 'Regular price'],
    ];
    const doubted = (options) => read(FILE, options).problems.map(({ column }) => column);

    test('the import stops while an unread column may hold status, stock or price', () => {
      const columns = ['Publicerad', 'I lager?', 'Reapris', 'Längd'];
      expect(doubted({ map: required })).toEqual(columns);
      const asShopify = [
        ['Namn', 'Title'],
        ['Ordinarie pris', 'Variant Price'],
      ];
      expect(doubted({ map: asShopify })).toEqual(columns);
    });

    test('and goes on once each is mapped or ignored', () => {
      const map = [
        ...required,
        ['Publicerad', 'Published'],
        ['I lager?', 'In stock?'],
        ['Reapris', 'Sale price'],
      ];
      expect(doubted({ map })).toEqual(['Längd']);
      expect(read(FILE, { map, ignore: ['längd'] })).toMatchObject({
        problems: [],
        products: [{ status: 'DRAFT', variants: [{ stock: 0, prices: [{ amount: '8.50' }] }] }],
      });
      expect(() => read(FILE, { map, ignore: ['Bredd'] })).toThrow('no such header');
    });
  });

  test("a merchant's own columns in an English file are only listed", () => {
    expect(readOne({ Cost: '3' })).toMatchObject({ problems: [], products: [{ name: 'Cup' }] });
  });
});

describe('text as WordPress stores it', () => {
  test.each([
    ['One\\n\\nTwo\\nlines', '<p>One</p>\n<p>Two<br />lines</p>'],
    ['One\r\\n\r\\nTwo\r\\nlines', '<p>One</p>\n<p>Two<br />lines</p>'],
    ['One\n \nTwo', '<p>One</p>\n<p>Two</p>'],
    ['C:\\\\new', '<p>C:\\new</p>'],
    [
      '<h2>Care</h2>\\nWash <b>cold</b>.\\n<ul>\\n<li>Dry</li>\\n</ul>',
      '<h2>Care</h2><p>Wash <b>cold</b>.</p><ul>\n<li>Dry</li>\n</ul>',
    ],
    ['<p>Done</p>\\n\\n<p>a<br>\\nb</p>', '<p>Done</p>\n\n<p>a<br />b</p>'],
    ['<pre>a\\n\\nb</pre>', '<pre>a\n\nb</pre>'],
    ['<a\\nhref="/x">a</a>', '<p><a href="/x">a</a></p>'],
  ])('the description %j gets its paragraphs', (Description, html) => {
    expect(readOne({ Description }).products[0].descriptionHtml).toBe(html);
  });

  test('the short description comes first, unless the long one repeats it', () => {
    const described = (short) =>
      readOne({ 'Short description': short, Description: 'Holds tea. Blue.' }).products[0];
    expect(described('A cup.').descriptionHtml).toBe('<p>A cup.</p>\n<p>Holds tea. Blue.</p>');
    expect(described('Holds tea.').descriptionHtml).toBe('<p>Holds tea. Blue.</p>');
  });

  test('entities in names and terms become their characters', () => {
    const { products } = readOne({
      Name: 'Salt &amp; Pepper &#8211; R&D',
      Tags: 'B&amp;B',
      Categories: 'Pots &amp; Pans > &gt; 2 l',
      Brands: 'Ann&#039;s',
      'Attribute 1 name': 'Cut &amp; fit',
      'Attribute 1 value(s)': '5&quot;',
    });
    expect(products[0]).toMatchObject({
      name: 'Salt & Pepper – R&D',
      tags: ['B&B'],
      categories: [['Pots & Pans', '> 2 l']],
      vendor: "Ann's",
      attributes: { 'Cut & fit': '5"' },
    });
  });
});

test('a hidden product is not listed, and the report says why', () => {
  const seen = (visibility) => readOne({ Published: '1', 'Visibility in catalog': visibility });
  expect(seen('hidden')).toMatchObject({
    products: [{ status: 'DRAFT' }],
    notes: [{ line: 2, message: expect.stringContaining('hidden') }],
  });
  expect(seen('catalog').products[0].status).toBe('ACTIVE');
});

test('a variation has its own barcode, weight and image', () => {
  const { products } = read(`Type,SKU,"GTIN, UPC, EAN, or ISBN",Name,Weight (lbs),Regular price,Images,Parent
variable,T,,Towel,1,,https://example.com/all.png,
variation,T-1,4006381333931,Towel,2,4,https://example.com/1.png,T
variation,T-2,,Towel,,4,,T`);
  expect(products[0].variants).toMatchObject([
    { barcode: '4006381333931', grams: 907, image: { url: 'https://example.com/1.png' } },
    { barcode: null, grams: 454, image: null },
  ]);
});
