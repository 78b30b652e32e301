import { createTextIndex } from './text-index.ts';

function finds(search, name) {
  const index = createTextIndex();
  index.add({ slot: 0 }, [name, '', '', '', '']);
  return index.search(search, () => true).length === 1;
}

test.each([
  ['creme', 'Crème brûlée'],
  ['CRÈME', 'creme'],
  ['dong ho', 'Đồng hồ'],
  ['strasse', 'Straße'],
  ['lodz', 'Łódź'],
  ['istanbul', 'İSTANBUL'],
  ['καφες', 'ΚΑΦΈΣ'],
  ['שלום', 'שָׁלוֹם'],
  ['احمد', 'أَحْمَد'],
  ['mens', 'Men’s boots'],
  ['gore tex', 'Gore-Tex™'],
  ['jack', 'Jacket'],
  ['j', 'Jacket'],
  ['jaket', 'Jacket'],
  ['jackket', 'Jacket'],
  ['jakcet', 'Jacket'],
  ['hacket', 'Jacket'],
  ['shrt', 'Shirt'],
  ['抹茶', '宇治抹茶茶碗'],
  ['碗', '宇治抹茶茶碗'],
  ['手表', '男士机械手表防水'],
  ['コーヒー', '有機コーヒー豆'],
  ['ｺｰﾋｰ', '有機コーヒー豆'],
  ['シャツ', 'メンズTシャツ'],
  ['찻잔', '도자기찻잔'],
  ['c++', 'The C++ Primer'],
  ['.*', 'Regex mug .*'],
  ['$where', 'The $where clause'],
  ['salt & pepper', 'Salt and pepper mill'],
])('%s finds %s', (search, name) => expect(finds(search, name)).toBe(true));

test.each([
  ['cat', 'Cap'],
  ['jakkit', 'Jacket'],
  ['10002', 'Model 10001'],
  ['red jacket', 'Blue jacket'],
  ['c++', 'C sharp cup'],
  ['.*', 'Jacket'],
  ['j.*t', 'Jacket'],
  ['茶道', '宇治抹茶茶碗'],
  ['パン', 'ハンカチ'],
  ['constructor', 'Jacket'],
])('%s does not find %s', (search, name) => expect(finds(search, name)).toBe(false));

test('a typo is assumed only where the word finds nothing that the caller may see', () => {
  const index = createTextIndex();
  for (const name of ['shirt', 'skirt']) index.add({ slot: 0, name }, [name, '', '', '', '']);
  const namesFor = (isVisible) => index.search('shirt', isVisible).map(({ item }) => item.name);
  expect(namesFor(() => true)).toEqual(['shirt']);
  expect(namesFor(({ name }) => name !== 'shirt')).toEqual(['skirt']);
});
