import { shopifyWarnings } from './warnings.ts';

test("a file above Shopify's 15 MB gives a warning", () => {
  expect(shopifyWarnings([], 'USD', 15_000_000)).toEqual([]);
  expect(shopifyWarnings([], 'USD', 15_000_001)).toEqual([expect.stringContaining('15 MB')]);
});
