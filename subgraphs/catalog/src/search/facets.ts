import type { StoredCategory } from '../categories/store.ts';
import type { CategoryTree } from '../categories/tree.ts';
import type { StoredProduct } from '../products/store.ts';
import { optionsOf } from '../products/variants.ts';

/** One object per name and value, shared by the products that have it. A category's value is its id. */
export interface FacetValue {
  name: string;
  value: string;
  uses: number;
  /** Scratch space for `count`, which leaves it at 0. */
  tally: number;
}

export interface Choice {
  name: string;
  values: string[];
}

export interface Facet {
  name: string;
  values: { value: string; label: string; count: number }[];
}

type Counted = Facet['values'][number] & { name: string };
type Faceted = { facetValues: FacetValue[] };

const CATEGORY = 'category';
const BUILT_IN = [CATEGORY, 'vendor', 'tag'];
const MAX_VALUES = 100;

export function createFacets(tree: CategoryTree) {
  const shared = new Map<string, FacetValue>();
  const keyOf = (name: string, value: string) => `${name}\n${value}`;

  function use(name: string, value: string): FacetValue {
    const facetValue = shared.get(keyOf(name, value)) ?? { name, value, uses: 0, tally: 0 };
    if (facetValue.uses++ === 0) shared.set(keyOf(name, value), facetValue);
    return facetValue;
  }

  function withDescendants(categoryIds: string[]): string[] {
    const ids = new Set(categoryIds.filter((id) => tree.byId(id)));
    for (const id of ids) for (const child of tree.childrenOf(id)) ids.add(child._id);
    return [...ids];
  }

  function hasAnyOf(name: string, values: string[]): (product: Faceted) => boolean {
    const wanted = new Set(values.map((value) => shared.get(keyOf(name, value))));
    return ({ facetValues }) => facetValues.some((value) => value.name === name && wanted.has(value));
  }

  const isInCategory = (id: string) => hasAnyOf(CATEGORY, withDescendants([id]));

  const satisfies = ({ name, values }: Choice) =>
    hasAnyOf(
      name,
      name === CATEGORY ? withDescendants(values.map((slug) => tree.bySlug(slug)?._id ?? slug)) : values,
    );

  const lineagesOf = ({ facetValues }: Faceted) =>
    new Set(facetValues.flatMap(({ name, value }) => (name === CATEGORY ? tree.lineageOf(value) : [])));

  /** A product that misses exactly one facet's choice still counts in that facet, so siblings keep their counts. */
  function count(products: Iterable<Faceted>, choices: Choice[]): Facet[] {
    const tests = choices.map((choice) => ({ name: choice.name, passes: satisfies(choice) }));
    const tallied: FacetValue[] = [];
    const inCategory = new Map<StoredCategory, number>();
    const addTo = (categories: Iterable<StoredCategory>, count: number) => {
      for (const category of categories) inCategory.set(category, (inCategory.get(category) ?? 0) + count);
    };

    for (const product of products) {
      let missed: string | undefined;
      let misses = 0;
      for (const { name, passes } of tests) {
        if (name === missed || passes(product)) continue;
        missed = name;
        misses++;
      }
      if (misses > 1) continue;
      // Two categories may share an ancestor, where the product counts once. Categories come first in the list.
      const hasSeveral = product.facetValues[1]?.name === CATEGORY;
      if (hasSeveral && (missed ?? CATEGORY) === CATEGORY) addTo(lineagesOf(product), 1);
      for (const value of product.facetValues) {
        if ((missed !== undefined && value.name !== missed) || (hasSeveral && value.name === CATEGORY))
          continue;
        if (value.tally++ === 0) tallied.push(value);
      }
    }

    const counts: Counted[] = [];
    for (const facetValue of tallied) {
      const { name, value, tally } = facetValue;
      if (name === CATEGORY) addTo(tree.lineageOf(value), tally);
      else counts.push({ name, value, label: value, count: tally });
      facetValue.tally = 0;
    }
    for (const [{ slug, name }, count] of inCategory)
      counts.push({ name: CATEGORY, value: slug, label: name, count });
    return arrange(counts, choices);
  }

  return {
    isInCategory,
    satisfies,
    count,
    acquire: ({ categoryIds, vendor, tags, variants }: StoredProduct): FacetValue[] =>
      [
        { name: CATEGORY, values: categoryIds },
        { name: 'vendor', values: vendor ? [vendor] : [] },
        { name: 'tag', values: tags },
        ...optionsOf(variants).map(({ name, values }) => ({
          name: BUILT_IN.includes(name) ? `option:${name}` : name,
          values,
        })),
      ]
        .flatMap(({ name, values }) => values.map((value) => use(name, value)))
        .slice(), // A copy has no spare capacity.
    release(values: FacetValue[]): void {
      for (const value of values) if (--value.uses === 0) shared.delete(keyOf(value.name, value.value));
    },
  };
}

const byText = (a: string, b: string) => Number(a > b) - Number(a < b);
const rank = (name: string) => (BUILT_IN.includes(name) ? BUILT_IN.indexOf(name) : BUILT_IN.length);

function arrange(counts: Counted[], choices: Choice[]): Facet[] {
  const chosen = new Set(choices.flatMap(({ name, values }) => values.map((value) => `${name}\n${value}`)));
  return [...Map.groupBy(counts, ({ name }) => name)]
    .sort(([a], [b]) => rank(a) - rank(b) || byText(a, b))
    .map(([name, values]) => ({
      name,
      values: values
        .sort((a, b) => b.count - a.count || byText(a.value, b.value))
        .filter(({ value }, place) => place < MAX_VALUES || chosen.has(`${name}\n${value}`)),
    }));
}
