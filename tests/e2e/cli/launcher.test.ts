import { MongoClient } from 'mongodb';
import { randomBytes } from 'node:crypto';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../harness/eventually.ts';
import { freePort } from '../../harness/ports.ts';
import { descendantsOf, isAlive } from '../../harness/process-tree.ts';
import { launch, root, scratchFolder } from '../../harness/processes.ts';

const SOUK_DB_PREFIX = `test_${randomBytes(5).toString('hex')}`;

afterAll(async () => {
  await using mongo = new MongoClient(process.env.MONGODB_URI);
  for (const name of ['gateway', 'catalog', 'orders', 'users'])
    await mongo.db(`${SOUK_DB_PREFIX}_${name}`).dropDatabase();
});

async function startWith(command, args, cwd) {
  const env = {
    MONGODB_URI: process.env.MONGODB_URI,
    SOUK_DB_PREFIX,
    SOUK_DEMO: 'off',
    SOUK_ADMIN_PASSWORD: 'the keeper of the souk',
    SOUK_DATA_DIR: await scratchFolder(),
    SOUK_PORT: String(await freePort(5)),
  };
  const shop = launch(command, args, { cwd, env });
  await shop.waitFor(/Souk is running/);
  const started = descendantsOf(shop.child.pid);
  expect(started.length).toBeGreaterThanOrEqual(6);
  return { shop, started };
}

test('SIGTERM to `npm start` stops everything before npm ends', async () => {
  const { shop, started } = await startWith('npm', ['start'], root);
  expect((await shop.stop()).code).toBe(0);
  expect(started.filter(isAlive)).toEqual([]);
});

test('SIGTERM to `npx souk start` stops everything, though the shell between them does not pass it on', async () => {
  const project = await scratchFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
  symlinkSync(join(root, 'bin/souk.js'), join(project, 'node_modules/.bin/souk'));
  const { shop, started } = await startWith('npx', ['--no', '--offline', 'souk', 'start'], project);
  shop.child.kill();
  await eventually(() => expect(started.filter(isAlive)).toEqual([]));
});
