import { isSame, newVariant, variantName, type Draft, type Variant } from './draft.ts';

const LABELS: Record<string, string> = {
  descriptionHtml: 'description',
  seoTitle: 'page title',
  seoDescription: 'summary',
  categoryIds: 'categories',
  sku: 'SKU',
  grams: 'weight',
  allowBackorder: 'backorders',
  requiresShipping: 'shipping',
  taxClass: 'tax class',
};

const isCount = (text: string) => /^-?\d+$/.test(text.trim());

/**
 * Makes the changes from `base` to `mine` again on `theirs`. Where both changed a field mine wins, and a changed count
 * moves by as much as the stock has. `notes` tell the merchant of each such case.
 */
export function merge(base: Draft, mine: Draft, theirs: Draft): { draft: Draft; notes: string[] } {
  const notes: string[] = [];

  function fields<Fields extends object>(
    was: Fields,
    my: Fields,
    their: Fields,
    describe: (label: string) => string,
  ): Fields {
    const names = Object.keys({ ...their, ...my }) as (keyof Fields & string)[];
    const entries = names.map((name) => {
      if (isSame(my[name], was[name]))
        return [name, their[name] ?? (typeof my[name] === 'string' ? '' : null)];
      if (!isSame(their[name], was[name]) && !isSame(their[name], my[name]))
        notes.push(`You both changed ${describe(LABELS[name] ?? name)}. Yours is shown.`);
      return [name, my[name]];
    });
    return Object.fromEntries(entries) as Fields;
  }

  function variant(was: Variant, my: Variant, their: Variant): Variant {
    const name = mine.variants.length > 1 ? ` of ${variantName(my)}` : '';
    const apart = { prices: {}, compareAtPrices: {} };
    const counts = [was.stock, my.stock, their.stock];
    const isMoved = counts.every(isCount) && my.stock !== was.stock && their.stock !== was.stock;
    const merged = {
      ...fields(
        { ...was, ...apart },
        { ...my, ...apart },
        { ...their, ...apart, stock: isMoved ? was.stock : their.stock },
        (label) => `the ${label}${name}`,
      ),
      prices: fields(was.prices, my.prices, their.prices, (currency) => `the ${currency} price${name}`),
      compareAtPrices: fields(
        was.compareAtPrices,
        my.compareAtPrices,
        their.compareAtPrices,
        (currency) => `the ${currency} compare-at price${name}`,
      ),
    };
    if (!isMoved) return merged;
    const stock = String(Math.max(0, Number(my.stock) + Number(their.stock) - Number(was.stock)));
    notes.push(
      `The stock${name} went from ${was.stock} to ${their.stock}, so your ${my.stock} is now ${stock}.`,
    );
    return { ...merged, stock };
  }

  const byKey = ({ variants }: Draft) => new Map(variants.map((each) => [each.key, each]));
  const [before, myVariants, theirVariants] = [byKey(base), byKey(mine), byKey(theirs)];
  const isOrderMine = !isSame([...before.keys()], [...myVariants.keys()]);
  const keys = new Set(
    (isOrderMine ? [myVariants, theirVariants] : [theirVariants, myVariants]).flatMap((list) => [
      ...list.keys(),
    ]),
  );
  const variants = [...keys].flatMap((key) => {
    const [was, my, their] = [before.get(key), myVariants.get(key), theirVariants.get(key)];
    if (!was) return my ?? their ?? [];
    if (!my) return [];
    if (their) return variant(was, my, their);
    if (isSame(my, was)) return [];
    notes.push(`They deleted ${variantName(my)}, which you changed. Saving adds it again.`);
    return { ...my, key: newVariant().key };
  });

  const own = (draft: Draft): Draft => ({ ...draft, variants: [] });
  const draft = fields(own(base), own(mine), own(theirs), (label) => `the ${label}`);
  return { draft: { ...draft, variants: variants.length > 0 ? variants : theirs.variants }, notes };
}
