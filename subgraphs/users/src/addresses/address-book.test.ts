import { addressesOf } from './address-book.ts';

const addresses = ['home', 'work'].map((id) => ({ id, postal: {} }));
const defaultsOf = (user) =>
  addressesOf(user)
    .filter(({ isDefault }) => isDefault)
    .map(({ id }) => id);

test.each([
  ['the chosen entry', 'work', ['work']],
  ['the oldest entry when none was chosen', null, ['home']],
  ['the oldest entry when the chosen one is gone', 'deleted', ['home']],
])('the default is %s', (_name, defaultAddressId, expected) => {
  expect(defaultsOf({ addresses, defaultAddressId })).toEqual(expected);
});
