// The part that needs nothing of Node, for code that also runs in a browser.
export { UserError } from './graphql/user-errors.ts';
export { exponentOf, isCurrency } from './scalars/currencies.ts';
