// A product's options are whatever its variants have, so each change to them is a change to the variants.
import { newVariant, type Variant } from '../draft.ts';

export const MAX_VARIANTS = 2048;

export interface Option {
  name: string;
  values: string[];
}

export function optionsOf(variants: Variant[]): Option[] {
  const byName = Map.groupBy(
    variants.flatMap(({ options }) => options),
    ({ name }) => name,
  );
  return [...byName].map(([name, all]) => ({ name, values: [...new Set(all.map(({ value }) => value))] }));
}

type Choices = Variant['options'];

const keyOf = (choices: Choices) => JSON.stringify(choices.map(({ name, value }) => [name, value]).sort());
const valueOf = ({ options }: Variant, name: string) => options.find((option) => option.name === name)?.value;

const withValue = (choices: Choices, name: string, value: string): Choices =>
  choices.some((each) => each.name === name)
    ? choices.map((each) => (each.name === name ? { name, value } : each))
    : [...choices, { name, value }];

function withoutRepeats(variants: Variant[]): Variant[] {
  return [...Map.groupBy(variants, ({ options }) => keyOf(options)).values()].flatMap((alike) =>
    alike.slice(0, 1),
  );
}

/** A saved variant that was removed comes back, with its id and stock. A new one is priced like `model`. */
function maker(variants: Variant[], saved: Variant[]) {
  const present = new Set(variants.map(({ key }) => key));
  const removed = new Map(
    saved.filter(({ key }) => !present.has(key)).map((each) => [keyOf(each.options), each]),
  );
  return (options: Choices, model: Variant): Variant =>
    removed.get(keyOf(options)) ?? {
      ...model,
      key: newVariant().key,
      options,
      sku: '',
      barcode: '',
      image: null,
      stock: model.stock && '0',
    };
}

/** An option's first value goes to the variants that there are. Each further one adds a variant beside them. */
function addValue(variants: Variant[], name: string, value: string, saved: Variant[]): Variant[] {
  if (!variants.some((variant) => valueOf(variant, name)))
    return variants.map((variant) => ({ ...variant, options: withValue(variant.options, name, value) }));
  const make = maker(variants, saved);
  const earlierChoices = ({ options }: Variant) =>
    keyOf(
      options.slice(
        0,
        Math.max(
          0,
          options.findIndex((each) => each.name === name),
        ),
      ),
    );
  const groups = Map.groupBy(variants, earlierChoices);
  const all = variants.flatMap((variant) => {
    const group = groups.get(earlierChoices(variant)) ?? [];
    return group.at(-1) === variant
      ? [variant, ...group.map((model) => make(withValue(model.options, name, value), model))]
      : variant;
  });
  const kept = new Set([...variants, ...withoutRepeats(all)]);
  return [...new Set(all)].filter((variant) => kept.has(variant));
}

export const removeOption = (variants: Variant[], name: string): Variant[] =>
  withoutRepeats(
    variants.map((variant) => ({
      ...variant,
      options: variant.options.filter((each) => each.name !== name),
    })),
  );

export const renameOption = (variants: Variant[], from: string, to: string): Variant[] =>
  variants.map((variant) => ({
    ...variant,
    options: variant.options.map((each) => (each.name === from ? { ...each, name: to } : each)),
  }));

export function setValues(
  variants: Variant[],
  { name, values: before }: Option,
  values: string[],
  saved: Variant[],
): Variant[] {
  if (values.length === 0) return removeOption(variants, name);
  const added = values.filter((value) => !before.includes(value));
  const dropped = new Set<string | undefined>(before.filter((value) => !values.includes(value)));
  return added
    .reduce((all, value) => addValue(all, name, value, saved), variants)
    .filter((variant) => !dropped.has(valueOf(variant, name)));
}

/** A variant for each combination of values that has none. None if they would be too many. */
export function missingVariants(variants: Variant[], saved: Variant[]): Variant[] {
  const [options, model] = [optionsOf(variants), variants[0]];
  if (!model || options.reduce((count, { values }) => count * values.length, 1) > MAX_VARIANTS) return [];
  const present = new Set(variants.map((variant) => keyOf(variant.options)));
  const make = maker(variants, saved);
  return options
    .reduce<Choices[]>(
      (all, { name, values }) =>
        all.flatMap((choices) => values.map((value) => [...choices, { name, value }])),
      [[]],
    )
    .filter((choices) => !present.has(keyOf(choices)))
    .map((choices) => make(choices, model));
}
