import { cacheFolder } from '@souk/cli/mongo/mongod.ts';
import { runProgram } from '@souk/cli/programs.ts';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../harness/ports.ts';
import { launch } from '../harness/processes.ts';

export const VERSION = '2.15.2';

const folder = join(cacheFolder(), `hive-gateway-${VERSION}`);

export async function installHiveGateway(): Promise<void> {
  if (existsSync(join(folder, 'package-lock.json'))) return;
  console.error(`Installing Hive Gateway ${VERSION}, once…`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const packages = [`@graphql-hive/gateway@${VERSION}`, 'graphql@16'];
  await runProgram('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
  });
}

/**
 * It inherits no environment. HIVE_* and APOLLO_KEY would make it report usage, and OPENTELEMETRY would make it
 * query cloud metadata addresses; without them it calls nobody.
 */
export async function launchHiveGateway(supergraphFile: string, serviceSecret: string) {
  const port = String(await freePort());
  const inherited = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const running = launch(
    process.execPath,
    [
      ...['--import', join(import.meta.dirname, 'loopback-only.js')],
      ...['--import', join(import.meta.dirname, '../harness/end-with-parent.js')],
      join(folder, 'node_modules/@graphql-hive/gateway/dist/bin.js'),
      ...['supergraph', supergraphFile, '--host', '127.0.0.1', '--port', port, '--fork', '1'],
      ...['--config-path', join(import.meta.dirname, 'gateway.config.js')],
    ],
    { cwd: folder, env: { ...inherited, NODE_ENV: 'production', SOUK_SERVICE_SECRET: serviceSecret } },
  );
  return { ...running, url: `http://127.0.0.1:${port}/graphql` };
}
