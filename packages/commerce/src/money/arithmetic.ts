export const sum = (amounts: readonly number[]): number => amounts.reduce((total, each) => total + each, 0);

/** `amount` × `part` ÷ `whole`, rounded half up. The product may be too large for a float, hence BigInt. */
export const fractionOf = (amount: number, part: number, whole: number): number =>
  Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));

/** Splits `amount` in proportion to `weights` by largest remainder, so the parts add up exactly. */
export function spread(amount: number, weights: readonly number[]): number[] {
  const whole = BigInt(sum(weights));
  if (whole === 0n) return weights.map(() => 0);
  const shares = weights.map((weight) => {
    const exact = BigInt(amount) * BigInt(weight);
    return { part: Number(exact / whole), remainder: Number(exact % whole) };
  });
  const leftOver = amount - sum(shares.map(({ part }) => part));
  // The sort is stable, so of equal remainders the earlier line gets the unit.
  for (const share of shares.toSorted((a, b) => b.remainder - a.remainder).slice(0, leftOver)) share.part++;
  return shares.map(({ part }) => part);
}
