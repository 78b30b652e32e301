import { newVariant, variantName } from '../draft.ts';
import { missingVariants, optionsOf, removeOption, setValues } from './options.ts';

const set = (variants, name, values, saved = []) =>
  setValues(
    variants,
    optionsOf(variants).find((option) => option.name === name) ?? { name, values: [] },
    values,
    saved,
  );
const first = { ...newVariant(), key: 'var_1', sku: 'A', stock: '5', prices: { USD: '9' } };
const grid = set(set([first], 'Size', ['S', 'M']), 'Colour', ['Red', 'Blue']);

test('values multiply into variants that are priced alike, and only the first keeps its id, SKU and stock', () => {
  expect(grid.map(variantName)).toEqual(['S / Red', 'S / Blue', 'M / Red', 'M / Blue']);
  expect(grid[0]).toMatchObject({ key: 'var_1', sku: 'A', stock: '5' });
  expect(grid[3]).toMatchObject({ sku: '', stock: '0', prices: { USD: '9' } });
  expect(set(grid, 'Size', ['S', 'M', 'L']).slice(4).map(variantName)).toEqual(['L / Red', 'L / Blue']);
});

test('a combination that is not sold comes back only when asked for', () => {
  const sparse = set(grid.slice(0, 3), 'Colour', ['Red', 'Blue', 'Green']);
  expect(sparse.map(variantName)).toEqual(['S / Red', 'S / Blue', 'S / Green', 'M / Red', 'M / Green']);
  expect(missingVariants(sparse, []).map(variantName)).toEqual(['M / Blue']);
});

test('a value that is removed and typed again has its saved variants back', () => {
  const again = set(set(grid, 'Size', ['M']), 'Size', ['M', 'S'], grid);
  expect(new Set(again)).toEqual(new Set(grid));
});

test('removing an option keeps the first of the variants that it told apart', () => {
  expect(removeOption(grid, 'Colour').map(({ key }) => key)).toEqual([grid[0].key, grid[2].key]);
});
