import { z } from 'zod';

/** Left out stays left out; null and blank text give null. */
export const clearable = <Output>(text: z.ZodType<Output>) =>
  z
    .preprocess((value) => (typeof value === 'string' && !value.trim() ? null : value), text.nullable())
    .optional();

/** Null gives an empty list. */
export const listInput = <Output>(item: z.ZodType<Output>, max: number) =>
  z.preprocess((value) => value ?? [], z.array(item).max(max, `must have at most ${max} entries.`));

/** Null means the same as leaving it out. */
export const omittable = <Output>(value: z.ZodType<Output>) =>
  value
    .nullable()
    .transform((given) => given ?? undefined)
    .optional();

export const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** Keeps every quantity, and the difference of any two, within GraphQL's Int. */
export const MAX_UNITS = 1_000_000_000;

export const unitsInput = (min: number) =>
  z.number().min(min, `must be at least ${min}.`).max(MAX_UNITS, `must be at most ${MAX_UNITS}.`);
