import { eventually } from '../harness/eventually.ts';
import { generateProducts } from './catalog-csv.ts';
import { startSouk } from './souk.ts';
import { createWorkloads } from './workloads.ts';

let souk, workloads;
beforeAll(async () => {
  souk = await startSouk({ countsWork: true });
  const products = generateProducts(1000);
  await souk.load(products);
  workloads = await createWorkloads(souk.storefront, products);
});
afterAll(() => souk?.stop());

const FROM_MEMORY = { calls: { 'gateway → catalog': 1 }, commands: {} };

test.each([
  ['listing', FROM_MEMORY],
  ['detail', FROM_MEMORY],
  ['search', FROM_MEMORY],
  [
    'history',
    {
      calls: { 'gateway → users': 1, 'gateway → orders': 1, 'gateway → catalog': 1 },
      commands: { 'users find users': 1, 'orders aggregate orders': 1 },
    },
  ],
  [
    'checkout',
    {
      calls: { 'gateway → orders': 3, 'orders → catalog': 4 },
      commands: {
        'orders find carts': 2,
        'orders update carts': 2,
        'orders findAndModify carts': 1,
        'orders find checkouts': 1,
        'orders update checkouts': 3,
        'orders insert orders': 1,
        'orders insert outbox': 1,
        'orders commitTransaction': 1,
        'catalog aggregate stock': 4,
        'catalog update stock': 1,
        'catalog insert stockMovements': 1,
        'catalog commitTransaction': 1,
      },
    },
  ],
])("the benchmark's %s takes this many subgraph calls and database round trips", async (name, work) => {
  // Stock steps share batches, so the count holds only once earlier orders' steps are done.
  await eventually(async () =>
    expect(await souk.shop.db('orders').collection('outbox').countDocuments({ topic: 'stock.commit' })).toBe(
      0,
    ),
  );
  expect(await souk.shop.workOf(() => workloads[name](1))).toEqual(work);
});
