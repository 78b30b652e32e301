import { isCurrency } from '@souk/commerce/money';

export type DecimalMark = '.' | ',';

/** A number as a person wrote it, taken apart. */
export interface Written {
  isNegative: boolean;
  /** Digits with their points and commas. */
  digits: string;
  /** Whatever stood before or after them, such as `€` or `USD`. */
  sign: string;
}

const NUMBER =
  /^'?([-−+]?)\s*([^\d\s.,+−-][^\d\s+−-]*)?\s*([-−]?)([.,]?\d(?:[\d.,]|[\s'’](?=\d{3}))*?)(?:[.,][-–]{1,2})?\s*([^\d\s.,+−-][^\d\s]*)?$/u;

export function takeApart(text: string): Written | undefined {
  if (text.length > 40) return undefined;
  // Full-width digits become plain ones, and accountants' `(3)` and `3-` become `-3`.
  const plain = text.normalize('NFKC').replace(/^\((.+)\)$|^(.*\d)-$/, '-$1$2');
  const [, minus = '', before, laterMinus, digits, after] = NUMBER.exec(plain) ?? [];
  if (!digits || (before && after && !isCurrency(after.toUpperCase()))) return undefined;
  const isNegative = /[-−]/.test(minus + laterMinus);
  return { isNegative, digits: digits.replace(/[\s'’]/g, ''), sign: after ?? before ?? '' };
}

const SHAPES = {
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
};

/** The number with a point and no grouping, if `digits` make sense with this decimal mark. */
export function readWith(digits: string, mark: DecimalMark): string | undefined {
  const [, whole, decimals] = SHAPES[mark].exec(digits) ?? [];
  if (whole === undefined) return undefined;
  return (whole.replace(/\D/g, '') || '0') + (decimals ? `.${decimals}` : '');
}

/** The marks under which `digits` make sense: both for `15` and for `1,234`, one for `12,50`. */
export const possibleMarks = (digits: string): DecimalMark[] =>
  (['.', ','] as const).filter((mark) => readWith(digits, mark) !== undefined);

/** The mark that a column's values show, unless they show none or both. */
export function markShownBy(cells: Iterable<string>): DecimalMark | undefined {
  const shown = new Set<DecimalMark | undefined>();
  for (const cell of cells) {
    const marks = possibleMarks(takeApart(cell)?.digits ?? '0');
    if (marks.length === 1) shown.add(marks[0]);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

const LOCAL_SIGNS: Record<string, string[]> = {
  JPY: ['円'],
  CNY: ['元'],
  KRW: ['원'],
  CHF: ['fr'],
  INR: ['rs'],
  USD: ['us$'],
};

/** Whether `sign` can stand for the currency: `$` for USD and CAD, but not for EUR. */
export function isSignOf(sign: string, currency: string): boolean {
  const symbols = (['symbol', 'narrowSymbol'] as const).map(
    (currencyDisplay) =>
      new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
        .formatToParts(0)
        .find(({ type }) => type === 'currency')?.value ?? '',
  );
  const plain = (text: string) => text.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  return [currency, ...symbols, ...(LOCAL_SIGNS[currency] ?? [])].map(plain).includes(plain(sign));
}
