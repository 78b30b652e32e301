import assert from 'node:assert/strict';
import { generateProducts } from './catalog-csv.ts';
import { drive, pick, type Operation } from './load.ts';
import { fillOrders } from './orders.ts';
import { printTable } from './report.ts';
import type { Scenario } from './run.ts';
import type { Souk } from './souk.ts';
import { residentMb } from './usage.ts';
import { createWorkloads, PAGE_SIZE } from './workloads.ts';

const SIZES = [10_000, 100_000];
const ORDERS_PAGE = `query ($before: String) { orders(last: ${PAGE_SIZE}, before: $before) { nodes { number status } pageInfo { startCursor } } }`;

/** Pages among the last thousand products, and among the oldest thousand orders. */
async function deepPages({ storefront, cursors, endpoint, shop }: Souk): Promise<Record<string, Operation>> {
  const ordersBefore = async (before?: string) =>
    (await endpoint.query(ORDERS_PAGE, { before }, shop.admin.accessToken)).orders;
  const orderCursors: string[] = [];
  while (orderCursors.length < 50)
    orderCursors.push((await ordersBefore(orderCursors.at(-1))).pageInfo.startCursor);
  return {
    'deep page of products': async (turn) =>
      assert.equal((await storefront.listing(cursors.length - 1 - (turn % 50))).length, PAGE_SIZE),
    'deep page of orders': async (turn) =>
      assert.equal((await ordersBefore(pick(orderCursors, turn))).nodes.length, PAGE_SIZE),
  };
}

/** Median latency with 10,000 products and orders, and again with 100,000. */
export const growth: Scenario = async (souk, { seconds = 5 }) => {
  const figures = new Map<string, number[]>();
  const note = (name: string, value: number) => figures.set(name, [...(figures.get(name) ?? []), value]);
  const all = generateProducts(Math.max(...SIZES));
  for (const [step, size] of SIZES.entries()) {
    console.error(`Growing to ${size} products and orders…`);
    const added = all.slice(SIZES[step - 1] ?? 0, size);
    note('import, seconds per 10,000 added', ((await souk.load(added)) * 10_000) / added.length);
    const workloads = await createWorkloads(souk.storefront, all.slice(0, size));
    await fillOrders(souk, size);
    for (const [name, operation] of Object.entries({ ...workloads, ...(await deepPages(souk)) })) {
      await drive(operation, { clients: 4, seconds });
      note(`${name}, median ms`, (await drive(operation, { clients: 1, seconds })).p50);
    }
    note('memory of the four services, MB', residentMb(souk.pids()));
  }
  printTable(
    ['', ...SIZES.map((size) => size.toLocaleString('en')), 'Ratio'],
    [...figures].map(([name, [small = 0, large = 0]]) => [name, small, large, large / small]),
  );
};
