import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { generateProducts } from './catalog-csv.ts';
import { drive, type Operation } from './load.ts';
import { chartOf, printTable, rounded } from './report.ts';
import type { Scenario } from './run.ts';
import { cpuMs, machineCpuMs, residentMb } from './usage.ts';
import { startVendure } from './vendure/vendure.ts';
import { CLIENTS, createWorkloads, type WorkloadName } from './workloads.ts';

const TARGETS: Record<string, number> = {
  listing: 20,
  detail: 5,
  search: 5,
  history: 5,
  checkout: 5,
  'detail (cached)': 15,
};
const CACHEABLE = ['listing', 'detail', 'search'] as const;

async function measure(
  operation: Operation,
  pids: number[],
  { clients, seconds }: { clients: number; seconds: number },
) {
  await drive(operation, { clients, seconds: seconds / 2 });
  const before = { each: pids.map((pid) => cpuMs([pid])), servers: cpuMs(pids), machine: machineCpuMs() };
  const timing = await drive(operation, { clients, seconds });
  const serverCpu = (cpuMs(pids) - before.servers) / timing.count;
  const machineCpu = (machineCpuMs() - before.machine) / timing.count;
  const cpuOfEach = pids.map((pid, index) => (cpuMs([pid]) - (before.each[index] ?? 0)) / timing.count);
  const memory = residentMb(pids);
  // Lets background work end, so that it is not charged to whoever is measured next.
  await sleep(2000);
  return { ...timing, serverCpu, machineCpu, cpuOfEach, memory };
}

/** Souk and Vendure on the same 1,000 products, measured in turn. */
export const compare: Scenario = async (souk, { seconds = 15, json, chart, onStop }) => {
  const products = generateProducts(1000);
  const vendure = await startVendure(products, onStop);
  console.error('Loading the products into Souk, and placing the orders of the history workload in both…');
  await souk.load(products);
  const workloads = {
    souk: await createWorkloads(souk.storefront, products),
    vendure: await createWorkloads(vendure.storefront, products),
  };
  await vendure.analyze();

  type Measured = Awaited<ReturnType<typeof measure>>;
  const results = new Map<string, { souk: Measured; vendure: Measured }>();
  for (const [name, clients] of Object.entries(CLIENTS) as [WorkloadName, number][]) {
    console.error(`Measuring ${name}…`);
    results.set(name, {
      souk: await measure(workloads.souk[name], souk.pids(), { clients, seconds }),
      vendure: await measure(workloads.vendure[name], vendure.pids(), { clients, seconds }),
    });
  }

  await souk.shop.services.gateway[0].stop();
  await souk.shop.services.gateway[0].start({ env: { SOUK_RESPONSE_CACHE: 'on' } });
  for (const name of CACHEABLE) {
    console.error(`Measuring ${name} with the response cache…`);
    const cached = await measure(workloads.souk[name], souk.pids(), { clients: CLIENTS[name], seconds });
    results.set(`${name} (cached)`, { souk: cached, vendure: results.get(name)?.vendure as Measured });
  }

  const rows = [...results].map(([name, both]) => ({
    name,
    ...both,
    ratio: both.souk.perSecond / both.vendure.perSecond,
  }));
  console.log(`Each cell is Souk / ${vendure.description}.`);
  const columns = ['perSecond', 'p50', 'p99', 'serverCpu', 'machineCpu', 'memory'] as const;
  printTable(
    ['Workload', 'Ratio', 'Per second', 'p50, ms', 'p99, ms', 'Server CPU, ms', 'All CPU, ms', 'Memory, MB'],
    rows.map((row) => [
      row.name,
      row.ratio,
      ...columns.map((column) => `${rounded(row.souk[column])} / ${rounded(row.vendure[column])}`),
    ]),
  );
  printTable(
    ["Souk's CPU, ms", ...Object.keys(souk.shop.services), 'MongoDB, the load generator and the rest'],
    rows
      .slice(0, Object.keys(CLIENTS).length)
      .map(({ name, souk: { cpuOfEach, machineCpu, serverCpu } }) => [
        name,
        ...cpuOfEach,
        machineCpu - serverCpu,
      ]),
  );
  const perSecond = rows.map((row) => [
    row.name,
    { souk: rounded(row.souk.perSecond), vendure: rounded(row.vendure.perSecond) },
  ]);
  if (json)
    await writeFile(json, `${JSON.stringify({ workloads: Object.fromEntries(perSecond) }, null, 2)}\n`);
  if (chart)
    await writeFile(
      chart,
      chartOf(
        rows
          .filter(({ name }) => name in TARGETS)
          .map(({ name, ratio }) => ({ name, ratio, target: TARGETS[name] ?? 0 })),
      ),
    );
};
