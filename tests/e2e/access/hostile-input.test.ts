import { compose } from '@souk/cli/supergraph/compose.ts';
import { readSubgraphs } from '@souk/cli/supergraph/config.ts';
import * as fc from 'fast-check';
import {
  getNamedType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredArgument,
} from 'graphql';
import { join } from 'node:path';
import { freePort } from '../../harness/ports.ts';
import { root } from '../../harness/processes.ts';
import { startShop } from '../../harness/shop.ts';
import { subscribe } from '../../harness/subscriptions.ts';
import { createMaker } from './things.js';

// For a longer hunt: HOSTILE_RUNS=200 HOSTILE_SEED=7
const RUNS = Number(process.env.HOSTILE_RUNS ?? 12);
const SEED = Number(process.env.HOSTILE_SEED ?? 1);

const schema = compose(readSubgraphs(join(root, 'supergraph.yaml'))).publicSchema();
const rootFields = ['query', 'mutation', 'subscription'].flatMap((kind) =>
  Object.values(schema.getRootType(kind).getFields()).map((field) => [kind, field.name, field]),
);

const TEXTS = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\ud800',
  '$where',
  '$$ROOT',
  '{"$ne":null}',
  '.*(',
  '__proto__',
  'constructor',
  'a.b',
  '../..',
  'a\r\nBcc: b@example.com',
  '<script>alert(1)</script>',
  '=1+1',
  '\u202e',
  '𝒳'.repeat(150),
  'x'.repeat(20_000),
];
const DEEP = JSON.parse('['.repeat(20) + ']'.repeat(20));
const WRONG_TYPES = [null, 1.5, -1e308, true, [], [[null]], {}, { $gt: '' }, 'text'];

let shop, scalars, idsByKind, owner;
beforeAll(async () => {
  shop = await startShop({ env: { SOUK_WEBHOOK_ALLOW: '127.0.0.1/32' } });
  owner = await shop.customer();
  const hook = `http://127.0.0.1:${await freePort()}/`;
  const make = await createMaker(shop, owner, hook);
  const [cart, order] = [await make.cart(), await make.orderItem()];
  const [category, review, address] = [await make.category(), await make.review(), await make.address()];
  idsByKind = [
    [/item/i, [cart.itemId, order.itemId]],
    [/variant|stock/i, [make.variantId]],
    [/cart/i, [cart.id, await make.guestCart()]],
    [/categor|parent/i, [category]],
    [/product/i, [make.productId]],
    [/address/i, [address]],
    [/review/i, [review]],
    [/order/i, [order.id, await make.unpaidOrder()]],
    [/./, [(await shop.customer()).id, make.productId, order.id, 'usr_', 'prod_1']],
  ];
  // Mostly values that pass, so that the hostile ones beside them get past the first checks.
  scalars = {
    String: [['Lantern', 'test', 'approve', 'manual', 'order.shipped', 'a good long password'], TEXTS],
    Int: [
      [1, 2, 5],
      [0, -1, 10_001, 2 ** 31 - 1, -(2 ** 31)],
    ],
    Float: [
      [1, 4.5],
      [-1, 1e308, 5e-324],
    ],
    Boolean: [[true, false], [null]],
    CountryCode: [
      ['US', 'de'],
      ['ZZ', '$ne'],
    ],
    CurrencyCode: [
      ['USD', 'usd'],
      ['JPY', 'KWD', 'XXX'],
    ],
    DateTime: [
      ['2020-01-01T00:00:00Z', '2099-01-01T00:00:00+14:00'],
      ['0000-01-01T00:00:00+14:00', '9999-12-31T23:59:59-12:00', '2021-02-30T00:00:00Z'],
    ],
    Decimal: [
      ['5', '10.50'],
      ['0', '-1', '-0', '0.0000001', '9'.repeat(30), '99999999999.99', 1e21, 'NaN'],
    ],
    EmailAddress: [
      ['a@example.com', owner.email],
      ['$a@example.com', "'@example.com", 'ü@bücher.example'],
    ],
    JSON: [
      [{ size: 1 }],
      [
        { $set: { a: 1 } },
        { 'a.b': 1, '': 2 },
        { 'a\0': '\ud800' },
        { _bsontype: 'Code' },
        DEEP,
        'text',
        1e308,
      ],
    ],
    // Webhooks are really called, so every URL that passes leads to loopback.
    URL: [[hook], ['javascript:alert(1)', 'file:///etc/passwd', `${hook}\0`, hook + 'x'.repeat(3000)]],
  };
});
afterAll(() => shop?.stop());

const mostly = (usual, rare, odds) =>
  fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 });

function valuesOf(type, name, rootName) {
  if (!isNonNullType(type))
    return fc.oneof(
      fc.constant(undefined),
      mostly(presentValuesOf(type, name, rootName), fc.constant(null), 5),
    );
  return presentValuesOf(type.ofType, name, rootName);
}

function presentValuesOf(type, name, rootName) {
  if (isListType(type))
    return mostly(
      fc.array(valuesOf(type.ofType, name, rootName), { minLength: 1, maxLength: 2 }),
      fc.constant([]),
      6,
    );
  if (isInputObjectType(type)) return recordOf(Object.values(type.getFields()), rootName);
  if (isEnumType(type)) return fc.constantFrom(...type.getValues().map((value) => value.name));
  const knownIds = () => idsByKind.find(([pattern]) => pattern.test(name === 'id' ? rootName : name))[1];
  const [usual, hostile] = type.name === 'ID' ? [knownIds(), TEXTS] : scalars[type.name];
  return mostly(
    mostly(fc.constantFrom(...usual), fc.constantFrom(...hostile), 3),
    fc.constantFrom(...WRONG_TYPES),
    60,
  );
}

const recordOf = (fields, rootName) =>
  fc.record(Object.fromEntries(fields.map(({ name, type }) => [name, valuesOf(type, name, rootName)])));

/** The only ones that a field below the root requires are numbers, such as an image's width. */
const argumentsOf = ({ args }) =>
  args
    .filter(isRequiredArgument)
    .map(({ name }) => `(${name}: 400)`)
    .join('');

/** All fields, a few levels down, so that what was stored is also read back. */
function selectionOf(type, depth = 2) {
  const named = getNamedType(type);
  if (!isCompositeType(named)) return '';
  const fields = Object.values(named.getFields()).filter(
    (field) => isLeafType(getNamedType(field.type)) || (depth > 0 && field.name !== 'edges'),
  );
  return `{ __typename ${fields.map((field) => `${field.name}${argumentsOf(field)} ${selectionOf(field.type, depth - 1)}`).join(' ')} }`;
}

test.each(rootFields)('%s %s gives no internal error', async (kind, name, field) => {
  const list = (format) => (field.args.length > 0 ? `(${field.args.map(format).join(', ')})` : '');
  const operation = `${kind} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)} ${selectionOf(field.type)} }`;
  const endsSessions = ['logout', 'rotateSigningKey'].includes(name);

  const samples = await fc.sample(recordOf(field.args, name), {
    numRuns: field.args.length > 0 ? RUNS : 1,
    seed: SEED,
  });
  for (const [turn, variables] of samples.entries()) {
    const usesOwnData = /cart|checkout|address/i.test(name) || turn % 4 === 3;
    const client = endsSessions ? await shop.customer() : usesOwnData ? owner : shop.admin;
    const errors =
      kind === 'subscription'
        ? await errorsOfSubscribing(client, operation, variables)
        : (await client.request(operation, variables)).errors;
    const unexpected = (errors ?? []).filter(
      ({ extensions }) => !['BAD_USER_INPUT', 'FORBIDDEN', 'QUERY_TOO_COMPLEX'].includes(extensions.code),
    );
    expect(
      unexpected.map(({ message }) => `${message} for ${JSON.stringify(variables).slice(0, 1000)}`),
    ).toEqual([]);
  }
});

async function errorsOfSubscribing(client, operation, variables) {
  const stream = await subscribe(client, operation, variables);
  await shop.admin.query('{ me { orders { totalCount } } products { totalCount } }');
  stream.close();
  return stream.results[0]?.errors;
}

test.each([
  'null',
  '[]',
  '{"query":{}}',
  '{"query":"{me{id}}","variables":[]}',
  '{"query":"{me{id}}","operationName":"Other"}',
  '{"query":"query A{me{id}} query B{me{id}}"}',
  '{"extensions":{"persistedQuery":{"version":1,"sha256Hash":{}}}}',
  '{"query":"{me{id}}","__proto__":{"a":1}}',
  '{"query":"subscription{userCreated{id}}"}',
  '{"query":"{me{...A}} fragment A on User{...A}"}',
  '{"query":"query($a:Boolean=true){me{id @skip(if:$a)}}","variables":{"a":null}}',
  `{"query":"{me{id}}","variables":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`,
])('the malformed body %# is refused without an internal error', async (body) => {
  const text = await (
    await fetch(shop.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...owner.headers },
      body,
    })
  ).text();
  expect(text).toContain('"errors"');
  expect(text).not.toContain('INTERNAL_SERVER_ERROR');
});

test('no service crashed or logged an error meanwhile', () => {
  for (const [replica] of Object.values(shop.services)) {
    expect([replica.isRunning(), replica.output().match(/.*"level":"error".*/)?.[0]]).toEqual([
      true,
      undefined,
    ]);
  }
});
