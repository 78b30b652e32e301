import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../harness/eventually.ts';
import { freePort } from '../../harness/ports.ts';
import { descendantsOf, isAlive } from '../../harness/process-tree.ts';
import { launch, root, scratchFolder } from '../../harness/processes.ts';

test('`npx souk serve` runs one service alone, and SIGTERM stops it though npx does not pass that on', async () => {
  const cwd = await scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{}');
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(join(root, 'bin/souk.js'), join(cwd, 'node_modules/.bin/souk'));
  const port = await freePort();
  const env = { SOUK_PORT: String(port), SOUK_RATE_LIMIT: 'off' };
  const npx = launch('npx', ['--no', '--offline', 'souk', 'serve', 'gateway'], { cwd, env });
  await npx.waitFor(/"started"/);
  expect((await fetch(`http://127.0.0.1:${port}/health/ready`)).status).toBe(200);

  const started = descendantsOf(npx.child.pid);
  expect(started.at(-1).args).toContain('gateway/dist/main.js');
  npx.child.kill();
  await eventually(() => expect(started.filter(isAlive)).toEqual([]));
});
