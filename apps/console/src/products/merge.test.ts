import { draftOf, newVariant } from './draft.ts';
import { merge } from './merge.ts';

const variant = (key, more = {}) => ({
  ...newVariant(),
  key,
  options: [{ name: 'Size', value: key }],
  ...more,
});
const draft = (variants, more = {}) => ({ ...draftOf(undefined), variants, ...more });

test('both sides keep what only they changed, and where both did, mine wins with a note', () => {
  const { draft: merged, notes } = merge(
    draft([variant('S', { prices: { USD: '1', EUR: '1' } })]),
    draft([variant('S', { prices: { USD: '2', EUR: '1' } })], { name: 'Mine' }),
    draft([variant('S', { prices: { USD: '1', GBP: '3' } })], { name: 'Theirs', vendor: 'Them' }),
  );
  expect(merged).toMatchObject({
    name: 'Mine',
    vendor: 'Them',
    variants: [{ prices: { USD: '2', EUR: '', GBP: '3' } }],
  });
  expect(notes).toEqual(['You both changed the name. Yours is shown.']);
});

test('a changed count moves with the stock, and an untouched one becomes the newest', () => {
  const counts = (...units) => draft(units.map((stock, index) => variant(`V${index}`, { stock })));
  const merged = merge(counts('10', '10'), counts('15', '10'), counts('8', '7'));
  expect(merged.draft.variants.map(({ stock }) => stock)).toEqual(['13', '7']);
  expect(merged.notes).toEqual(['The stock of V0 went from 10 to 8, so your 15 is now 13.']);
});

test('variants that either side added or removed stay so, unless they removed one that I changed', () => {
  const { draft: merged, notes } = merge(
    draft(['A', 'B', 'C', 'D'].map((key) => variant(key))),
    draft([variant('A'), variant('C'), variant('D', { sku: 'mine' }), variant('E')]),
    draft(['A', 'B', 'F'].map((key) => variant(key))),
  );
  expect(merged.variants.map(({ key }) => key)).toEqual(['A', expect.stringMatching(/^new /), 'E', 'F']);
  expect(notes).toEqual(['They deleted D, which you changed. Saving adds it again.']);
});
