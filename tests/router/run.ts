// Puts Hive Gateway in front of real subgraphs, in place of Souk's gateway, and shops through it.
import { readSubgraphs } from '@souk/cli/supergraph/config.ts';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { prepareMachine } from '../harness/machine.ts';
import { root, scratchFolder } from '../harness/processes.ts';
import { SERVICE_SECRET, startShop, type Shop } from '../harness/shop.ts';
import { CHECKS } from './checks.ts';
import { installHiveGateway, launchHiveGateway, VERSION } from './hive-gateway.ts';
import { startTap, type Tap } from './tap.ts';

const stops: (() => unknown)[] = [];

/** Another router knows the subgraphs only by the URLs in the supergraph. */
async function composeFor(shop: Shop, taps: Record<string, Tap>): Promise<string> {
  const folder = await scratchFolder();
  const [config, out] = [join(folder, 'supergraph.yaml'), join(folder, 'supergraph.graphql')];
  const subgraphs = readSubgraphs(join(root, 'supergraph.yaml')).map(({ name, schemaFile }) => [
    name,
    { routing_url: taps[name]?.url, schema: { file: schemaFile } },
  ]);
  await writeFile(config, stringify({ subgraphs: Object.fromEntries(subgraphs) }));
  const { code, stderr } = await shop.cli(['compose', '--config', config, '--out', out]);
  if (code !== 0) throw new Error(stderr);
  return out;
}

async function passesAllChecks(signal: AbortSignal): Promise<boolean> {
  await installHiveGateway();
  stops.push(await prepareMachine(signal));
  const shop = await startShop();
  stops.push(shop.stop);
  const account = await shop.customer();
  await shop.services.gateway[0].stop();

  const taps: Record<string, Tap> = {};
  for (const name of ['catalog', 'orders', 'users'] as const)
    stops.push((taps[name] = await startTap(shop.services[name][0].url)).close);
  const router = await launchHiveGateway(await composeFor(shop, taps), SERVICE_SECRET);
  stops.push(() => router.stop('SIGKILL'));
  await router.waitFor(/Listening on/);
  const callers = {
    guest: shop.guest.at(router.url),
    customer: { ...account, ...account.at(router.url) },
    admin: shop.admin.at(router.url),
  };

  console.log(`Through Hive Gateway ${VERSION}:`);
  let isClean = true;
  for (const [name, check] of Object.entries(CHECKS)) {
    signal.throwIfAborted();
    try {
      await check(callers, taps);
      console.log(`ok      ${name}`);
    } catch (error) {
      isClean = false;
      console.log(`FAILED  ${name}\n${(error as Error).message}`);
    }
  }
  if (!isClean) console.error(`Hive Gateway's log:\n${router.output()}`);
  return isClean;
}

// MongoDB is in a process group of its own, so a signal must not skip the stops.
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => interruption.abort(new Error(`Stopped by ${signal}.`)));

const isClean = await passesAllChecks(interruption.signal).catch(console.error);
for (const stop of stops.toReversed()) await stop();
process.exit(isClean ? 0 : 1);
