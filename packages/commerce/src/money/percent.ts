import { UserError } from '@souk/kit';

/** Percentages are stored as whole millionths: 7.25% is 72,500. */
export const HUNDRED_PERCENT = 1_000_000;

const DIGITS = 4;

export function parsePercent(decimal: string, field: string[]): number {
  const [, whole, decimals = ''] = /^(\d+)(?:\.(\d{1,4})0*)?$/.exec(decimal) ?? [];
  const millionths = Number(whole + decimals.padEnd(DIGITS, '0'));
  if (whole === undefined || millionths > HUNDRED_PERCENT) {
    throw new UserError(
      'INVALID_INPUT',
      `${decimal} is not a percentage from 0 to 100 with at most ${DIGITS} decimal digits.`,
      field,
    );
  }
  return millionths;
}

export const formatPercent = (millionths: number): string => String(millionths / 10 ** DIGITS);
