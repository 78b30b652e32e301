import { createHash } from 'node:crypto';

export type Random = ReturnType<typeof createRandom>;

/** The same seed and name give the same numbers, whatever the other generators of a run have drawn. */
export function createRandom(seed: number, name: string) {
  let draws = 0;
  const next = () =>
    createHash('sha256').update(`${seed} ${name} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (min: number, max: number) => min + Math.floor(next() * (max - min + 1));
  const pick = <Item>(items: readonly Item[]) => items[between(0, items.length - 1)] as Item;
  return {
    between,
    pick,
    chance: (probability: number) => next() < probability,
    /** Weights are whole numbers. */
    weighted: <Name extends string>(weights: Record<Name, number>) =>
      pick(
        Object.entries<number>(weights).flatMap(([choice, weight]) =>
          Array<Name>(weight).fill(choice as Name),
        ),
      ),
  };
}
