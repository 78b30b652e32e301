export const SCALARS = {
  CountryCode: 'string',
  CurrencyCode: 'string',
  Decimal: 'string',
  EmailAddress: 'string',
  URL: 'string',
  JSON: 'unknown',
};

export const COMMON = {
  enumsAsTypes: true,
  useTypeImports: true,
  disableDescriptions: true,
  skipTypename: true,
  defaultScalarType: 'unknown',
};
