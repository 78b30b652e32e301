import { GraphQLScalarType, Kind } from 'graphql';
import { z } from 'zod';
import { badInput } from '../graphql/errors.ts';
import { isCountry } from './countries.ts';
import { isCurrency } from './currencies.ts';
import { normalizeEmail } from './email.ts';

/** A scalar written as text. `read` gives the value that resolvers see, or undefined to refuse it. */
function textScalar<Value>(
  name: string,
  expected: string,
  read: (text: string) => Value | undefined,
  write: (value: Value) => string = String,
) {
  const parseValue = (input: unknown) => {
    const isText = typeof input === 'string' || typeof input === 'number';
    const value = isText ? read(String(input).trim()) : undefined;
    if (value === undefined) throw badInput(`${name} must be ${expected}.`);
    return value;
  };
  return new GraphQLScalarType({
    name,
    serialize: (value) => write(value as Value),
    parseValue,
    // A number is read from its digits in the query, so it never passes through a float.
    parseLiteral: (node) =>
      parseValue(
        node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : null,
      ),
  });
}

const code = (isKnown: (code: string) => boolean) => (text: string) =>
  isKnown(text.toUpperCase()) ? text.toUpperCase() : undefined;

function readUrl(text: string): string | undefined {
  const url = text.length <= 2048 ? URL.parse(text) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

const isoDateTime = z.iso.datetime({ offset: true });

export const scalars = {
  CountryCode: textScalar('CountryCode', 'an ISO 3166-1 alpha-2 code, such as "DE"', code(isCountry)),
  CurrencyCode: textScalar('CurrencyCode', 'an ISO 4217 code, such as "USD"', code(isCurrency)),
  DateTime: textScalar(
    'DateTime',
    'a date and time with its zone, such as "2030-01-31T09:00:00Z"',
    (text) => (isoDateTime.safeParse(text).success ? new Date(text) : undefined),
    (date) => date.toISOString(),
  ),
  Decimal: textScalar('Decimal', 'a number with a point and no grouping, such as "19.90"', (text) =>
    /^-?\d{1,30}(\.\d{1,30})?$/.test(text) ? text : undefined,
  ),
  EmailAddress: textScalar('EmailAddress', 'an e-mail address, such as "ann@example.com"', normalizeEmail),
  JSON: new GraphQLScalarType({ name: 'JSON' }),
  URL: textScalar('URL', 'an http or https URL of at most 2048 characters', readUrl),
};
