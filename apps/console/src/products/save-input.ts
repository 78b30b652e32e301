import { Refusal, type Problem } from '../api/refusal.ts';
import type { SaveProductInput } from '../generated/products.ts';
import { isSame, isSaved, variantName, type Amounts, type Draft, type Variant } from './draft.ts';

const priceList = (amounts: Amounts) =>
  Object.entries(amounts)
    .map(([currency, amount]) => ({ currency, amount: amount.trim() }))
    .filter(({ amount }) => amount);

const numberOrNull = (text = '') => (text.trim() ? Number(text) : null);

function changedFields<Fields extends object>(before: Fields | undefined, after: Fields): Partial<Fields> {
  const changed = Object.entries(after).filter(
    ([name, value]) => !before || !isSame(before[name as keyof Fields], value),
  );
  return Object.fromEntries(changed) as Partial<Fields>;
}

const variantFields = ({ key, stock, grams, prices, compareAtPrices, ...rest }: Variant) => ({
  ...rest,
  grams: numberOrNull(grams),
  prices: priceList(prices),
  compareAtPrices: priceList(compareAtPrices),
});

const productFields = ({ variants, images, slug, ...rest }: Draft) => ({
  ...rest,
  slug: slug.trim() || undefined,
  images: images.map(({ url, altText }) => ({ url, altText })),
});

/** What the API cannot be told: text where it takes a number. As JSON, that would become null and clear the field. */
function typingProblems(variant: Variant, index: number): Problem[] {
  const at = (...path: (string | number)[]) => ['input', 'variants', index, ...path].map(String);
  const counts = (['stock', 'grams'] as const)
    .filter((name) => !/^(-?\d{1,10})?$/.test(variant[name].trim()))
    .map((name) => ({ field: at(name), message: 'Give a whole number.' }));
  const amounts = (['prices', 'compareAtPrices'] as const).flatMap((name) =>
    priceList(variant[name]).flatMap(({ amount }, place) =>
      /^\d+(\.\d+)?$/.test(amount)
        ? []
        : { field: at(name, place), message: 'Give an amount such as 19.90.' },
    ),
  );
  return [...counts, ...amounts];
}

/** Only what differs from `saved`, so that what the merchant did not touch is never written. */
export function inputOf(draft: Draft, saved: Draft): SaveProductInput {
  const problems = draft.variants.flatMap(typingProblems);
  if (problems.length > 0) throw new Refusal(problems);
  const savedVariants = new Map(saved.variants.filter(isSaved).map((variant) => [variant.key, variant]));
  const variants = draft.variants.map((variant) => {
    const before = savedVariants.get(variant.key);
    const stock = { from: numberOrNull(before?.stock), to: numberOrNull(variant.stock) };
    return {
      id: before?.key,
      ...changedFields(before && variantFields(before), variantFields(variant)),
      stock: stock.from === stock.to ? undefined : stock,
    };
  });
  return { ...changedFields(productFields(saved), productFields(draft)), variants };
}

/** The API lists prices, and the form has a field per currency. A variant's field may also be out of sight. */
export function inFormTerms(
  problem: Problem,
  draft: Draft,
  isShown: (index: number, field: string) => boolean,
  shopCurrency: string,
): Problem {
  const [, list, index = '', name = '', place] = problem.field ?? [];
  const variant = list === 'variants' && index ? draft.variants[Number(index)] : undefined;
  if (!variant) return problem;
  const currency =
    name === 'prices' || name === 'compareAtPrices'
      ? [priceList(variant[name])[Number(place)]?.currency ?? shopCurrency]
      : [];
  const message = isShown(Number(index), name)
    ? problem.message
    : `${variantName(variant)}, ${name}: ${problem.message}`;
  return { ...problem, message, field: ['variants', index, name, ...currency] };
}
