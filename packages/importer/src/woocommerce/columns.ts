import { headerKey, placeColumns, type Columns, type Format } from '../sheet/headers.ts';
import { OPTION_NUMBERS } from '../products.ts';
import { isAmount, isCount, isFlag } from '../sheet/unread-columns.ts';
import { ENGLISH, type Language } from './languages.ts';

const numbered = (header: string, number: number) => header.replace('%d', String(number));

export const ATTRIBUTES = OPTION_NUMBERS.map((number) => ({
  number,
  name: numbered(ENGLISH.attributeName, number),
  value: numbered(ENGLISH.attributeValue, number),
}));

/** The header names the unit, so each unit is a column. */
export const WEIGHTS = [
  { column: 'kilograms', labels: ['kg', 'кг'], grams: 1000 },
  { column: 'grams', labels: ['g', 'г'], grams: 1 },
  { column: 'pounds', labels: ['lbs', 'lb', 'livres', 'фунт', 'lbs (ポンド)'], grams: 453.59237 },
  { column: 'ounces', labels: ['oz', 'унция', 'oz (オンス)'], grams: 28.349523125 },
];

/** In every language, the columns of attributes and downloads have a number, and those of meta data a colon. */
const ADDED_COLUMN = /(?<!\d)\d\d?(?!\d)|[:：]/;
const DIMENSION = /\((?:[cm]?m|in|yd|pouce|[см]?м|дюйм|ярд|インチ|ヤード)\)/i;

const amongWords = (pattern: RegExp) => (values: string[]) => values.some((value) => pattern.test(value));
const areDates = (values: string[]) => values.every((value) => /^\d+[-./]\d+[-./]\d+/.test(value));

/** An export in `language`. WooCommerce writes English wherever a translation is lacking. */
export function wooCommerceColumns(language: Language): Format {
  const wordings = (key: keyof Language) => [ENGLISH[key], ...(language[key]?.split('|') ?? [])];
  const { weight, attributeName, attributeValue, unread, ...plain } = ENGLISH;
  const own: Columns = Object.fromEntries<string[]>([
    ...Object.keys(plain).map((key) => [key, wordings(key as keyof Language)] as const),
    ...WEIGHTS.map(
      ({ column, labels }) =>
        [
          column,
          labels.flatMap((label) => wordings('weight').map((header) => header.replace('%s', label))),
        ] as const,
    ),
  ]);
  const attributes: Columns = Object.fromEntries(
    ATTRIBUTES.flatMap(({ number, name, value }) => [
      [name, wordings('attributeName').map((header) => numbered(header, number))],
      [value, wordings('attributeValue').map((header) => numbered(header, number))],
    ]),
  );
  const unreadKeys = new Set(wordings('unread').join('|').split('|').map(headerKey));

  return {
    name: 'WooCommerce',
    columns: { ...own, ...attributes },
    required: ['name', 'price'],
    isTranslated: language !== ENGLISH,
    isHarmless: (header) =>
      unreadKeys.has(headerKey(header)) || ADDED_COLUMN.test(header) || DIMENSION.test(header),
    vital: [
      { columns: ['type'], fits: amongWords(/^(variation|grouped|external)\b/i) },
      { columns: ['published'], fits: (values) => values.every(isFlag) },
      { columns: ['visibility'], fits: amongWords(/^hidden$/i) },
      {
        columns: ['inStock'],
        fits: (values) => values.every((each) => isFlag(each) || each === 'backorder'),
      },
      { columns: ['stock'], fits: (values) => values.every((each) => isCount(each) || each === 'parent') },
      { columns: ['salePrice'], fits: (values) => values.every(isAmount) },
      { columns: ['saleStarts'], fits: areDates },
      { columns: ['saleEnds'], fits: areDates },
    ],

    // The exporter adds columns at the end as it meets products that need them, and leaves earlier rows as they are.
    shortWidths(headers) {
      const firstAdded = headers.findIndex((header) => ADDED_COLUMN.test(header));
      const least = Math.max(
        firstAdded,
        ...[...placeColumns(own, headers).values()].flat().map((at) => at + 1),
      );
      const placed = placeColumns(attributes, headers);
      // A row that has an attribute's name has its value too.
      const cuts = new Set(ATTRIBUTES.map(({ value }) => placed.get(value)?.[0]));
      return (width) => firstAdded >= 0 && width >= least && !cuts.has(width);
    },
  };
}
