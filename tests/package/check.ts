// Installs Souk into empty folders with npm, from `npm pack` and from this repository's HEAD, and starts each.
// npm and npx run on the host's own Node, whichever version that is.
import assert from 'node:assert/strict';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createClient } from '../harness/client.ts';
import { eventually } from '../harness/eventually.ts';
import { freePort } from '../harness/ports.ts';
import { launch, root } from '../harness/processes.ts';
import { placeSampleOrder } from '../harness/samples.ts';

const hostEnv = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await launch(command, args, { cwd, env: hostEnv }).finished;
  assert.equal(code, 0, stderr);
  return stdout.trim();
}

async function installAndStart(source: string, cwd: string): Promise<void> {
  await writeFile(join(cwd, 'package.json'), '{ "private": true }');
  await run(cwd, 'npm', 'install', source);
  const shop = launch('npx', ['souk', 'start'], {
    cwd,
    env: { ...hostEnv, SOUK_PORT: String(await freePort(5)) },
  });
  try {
    const [, url = ''] = await shop.waitFor(/Souk is running at (\S+)\n/, 600_000);
    const guest = createClient(url);
    const { products } = await guest.query(
      '{ products(filter: { isAvailable: true }) { nodes { variants { id isAvailable } } } }',
    );
    await placeSampleOrder(guest, products.nodes[0].variants.find((variant: any) => variant.isAvailable).id);
    assert((await (await fetch(new URL('/graphiql/graphiql.js', url))).text()).includes('GraphiQL'));
    assert.match(await run(cwd, 'npx', 'souk', 'export', 'catalog.csv'), /Products: [1-9]/);
  } finally {
    await shop.stop();
    await eventually(async () => assert(!(await readdir(join(cwd, '.souk'))).includes('souk.pid')));
  }
}

const scratch = await mkdtemp(join(tmpdir(), 'souk-package-'));
try {
  const tarball =
    (await run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch)).split('\n').at(-1) ?? '';
  const sources = {
    tarball: join(scratch, tarball),
    'git URL': `git+${pathToFileURL(root).href.replace(/\/$/, '')}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    await installAndStart(source, await mkdtemp(join(scratch, 'project-')));
    console.log(
      `From the ${name}, Souk starts and takes an order, on a host with Node ${await run(scratch, 'node', '--version')}.`,
    );
  }
} finally {
  await rm(scratch, { recursive: true, force: true });
}
