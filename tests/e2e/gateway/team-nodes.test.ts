import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { eventually } from '../../harness/eventually.ts';
import { freePort } from '../../harness/ports.ts';
import { launch, root, scratchFolder } from '../../harness/processes.ts';
import { createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';
import { ADD_REVIEW, createCategory } from '../catalog/fixtures.ts';

const fixtures = join(root, 'tests/e2e/gateway/team-subgraphs');
const NODES = 'query ($ids: [ID!]!) { nodes(ids: $ids) { __typename id } }';
const BUILT_IN = `query ($ids: [ID!]!) { nodes(ids: $ids) {
  __typename id
  ... on Timestamped { createdAt }
  ... on Order { number items { name } totals { total { formatted } } }
  ... on Product { name } ... on ProductVariant { price { amount } } ... on Category { slug }
  ... on Review { rating product { name } } ... on User { email }
} }`;

const read = (...path) => readFile(join(...path), 'utf8');
const typesOf = async (client, ids) =>
  (await client.query(NODES, { ids })).nodes.map((node) => node?.__typename ?? null);

const teams = {};
let shop, ann, bob, product, order, note, board, builtInIds, answersBefore, composed;

const builtInAnswers = () =>
  Promise.all(
    [ann, bob, shop.admin, shop.guest, shop.guest.withToken('bad')].flatMap((client) =>
      [builtInIds, Array(101).fill(product.id)].map(async (ids) => {
        const { data, errors } = await client.request(BUILT_IN, { ids });
        return { data, errors };
      }),
    ),
  );

beforeAll(async () => {
  shop = await startShop({ env: { SOUK_RESPONSE_CACHE: 'on' } });
  [ann, bob, product] = [await shop.customer(), await shop.customer(), await createSampleProduct(shop.admin)];
  order = await placeSampleOrder(ann, product.variantId);
  const category = await createCategory(shop.admin, 'Lamps');
  const { review } = await ann.mutate(ADD_REVIEW, { productId: product.id, rating: 4 });
  builtInIds = [order.id, product.id, product.variantId, category.id, review.id, ann.id, 'prod_gone', ''];
  answersBefore = await builtInAnswers();

  const folder = await scratchFolder();
  const config = parse(
    (await read(root, 'supergraph.yaml')).replaceAll('./subgraphs', join(root, 'subgraphs')),
  );
  const shared = await Promise.all(
    ['kit', 'commerce'].map((name) => read(root, 'packages', name, 'schema/shared.graphql')),
  );
  for (const name of ['notes', 'labels']) {
    const [file, port] = [join(folder, `${name}.graphql`), await freePort()];
    await writeFile(file, [...shared, await read(fixtures, `${name}.graphql`)].join('\n'));
    config.subgraphs[name] = { routing_url: `http://127.0.0.1:${port}/graphql`, schema: { file } };
    teams[name] = launch(process.execPath, [join(fixtures, 'main.js'), name, file], {
      env: { ...shop.env, SOUK_PORT: String(port) },
    });
    await teams[name].waitFor(/"started"/);
  }
  await writeFile(join(folder, 'supergraph.yaml'), stringify(config));
  expect(
    await shop.cli(['compose', '--config', join(folder, 'supergraph.yaml'), '--out', shop.supergraphFile]),
  ).toMatchObject({ code: 0 });
  composed = await read(shop.supergraphFile);
  note = await eventually(() => ann.mutate('mutation { addNote(text: "Buy oil") { id } }'));
  board = await ann.mutate('mutation { addBoard(title: "Plans") { id } }');
});
afterAll(async () => {
  for (const [name, team] of Object.entries(teams)) {
    await team.stop();
    await shop.db(name).dropDatabase();
  }
  await shop?.stop();
});

test("a team's entity is found by its id alone, and with fields from every subgraph", async () => {
  expect(await ann.query('query ($id: ID!) { node(id: $id) { id } }', note)).toEqual({ node: note });
  expect(
    await ann.query(
      `query ($id: ID!) { node(id: $id) { ...Whole ... on Timestamped { createdAt } ... on Product { name } } }
      fragment Whole on Note { id: text key: id label author { email } }`,
      note,
    ),
  ).toEqual({
    node: {
      id: 'Buy oil',
      key: note.id,
      label: `Label of ${note.id}`,
      author: { email: ann.email },
      createdAt: new Date(0).toISOString(),
    },
  });
});

test('`nodes` keeps the order of mixed, repeated and unknown ids', async () => {
  const ids = [note.id, product.id, 'note_unknown', order.id, note.id];
  expect((await ann.query(NODES, { ids })).nodes).toEqual(
    ['Note', 'Product', null, 'Order', 'Note'].map((type, at) => type && { __typename: type, id: ids[at] }),
  );
  expect(await typesOf(ann, [])).toEqual([]);
});

test("another's entity is null, also to a guest who asks again", async () => {
  for (const client of [bob, shop.guest, shop.guest])
    expect(await typesOf(client, [note.id])).toEqual([null]);
});

test('every subgraph that resolves the type must give the entity', async () => {
  expect(await typesOf(shop.admin, [board.id])).toEqual(['Board']);
  expect(await typesOf(ann, [board.id])).toEqual([null]);
});

test('a type without a reference resolver claims no id', async () => {
  expect(await typesOf(shop.admin, ['sticker_1', 'anything'])).toEqual([null, null]);
});

test('built-in nodes, their permissions and the limit on ids are as before the team joined', async () => {
  expect(answersBefore[0].data.nodes.filter(Boolean)).toHaveLength(6);
  expect(answersBefore[1].errors[0].message).toMatch(/the limit is 100/);
  expect(answersBefore[2].data.nodes[0]).toBeNull();
  expect(await builtInAnswers()).toEqual(answersBefore);
});

test("each subgraph is asked once for all of an operation's ids, and a team's only for those not found", async () => {
  const callsOf = async (query) => (await shop.workOf(() => ann.query(query))).calls;
  expect(
    await callsOf(`{ a: node(id: "${note.id}") { id } b: nodes(ids: ["${board.id}", "x", "y"]) { id } }`),
  ).toEqual({ 'gateway → orders': 1, 'gateway → notes': 1, 'gateway → labels': 1 });
  expect(await callsOf(`{ node(id: "${order.id}") { id } }`)).toEqual({ 'gateway → orders': 1 });
});

test('an answer that asked `node` is not cached, and the supergraph is neither rewritten nor loaded again', async () => {
  const { headers, data } = await shop.guest.request(
    `{ node(id: "${product.id}") { ... on Product { name } } }`,
  );
  expect(data.node).toEqual({ name: 'Brass Lantern' });
  expect(headers.get('etag')).toBeNull();
  expect(await read(shop.supergraphFile)).toBe(composed);
  expect(shop.services.gateway[0].output().match(/took up a new supergraph/g)).toHaveLength(1);
});

test('a subgraph that is down costs only the ids that nobody else found', async () => {
  await teams.notes.stop();
  const { data, errors } = await ann.request(NODES, { ids: [product.id, note.id, order.id] });
  expect(data.nodes.map((node) => node?.__typename ?? null)).toEqual(['Product', null, 'Order']);
  expect(errors).toMatchObject([
    { path: ['nodes', 1], extensions: { code: 'SERVICE_UNAVAILABLE', serviceName: 'notes' } },
  ]);
  expect(await typesOf(ann, [product.id, order.id])).toEqual(['Product', 'Order']);
});

test('while orders is down, the error names it', async () => {
  await shop.services.orders[0].stop();
  expect(await ann.request('query ($id: ID!) { node(id: $id) { id } }', product)).toMatchObject({
    data: { node: null },
    errors: [{ path: ['node'], extensions: { code: 'SERVICE_UNAVAILABLE', serviceName: 'orders' } }],
  });
});
