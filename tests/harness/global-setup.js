import { NODE_TUNING } from '@souk/cli/start/node-tuning.ts';
import { join } from 'node:path';
import { prepareMachine } from './machine.ts';
import { launch, root } from './processes.ts';

/**
 * The suites start hundreds of services, which then share their compiled code. Node saves it at a process's exit,
 * and most are killed, so each service runs once first, until it finds a bad setting.
 */
async function shareCompiledCode() {
  process.env.NODE_COMPILE_CACHE ??= join(root, 'node_modules/.cache/compiled');
  for (const folder of ['gateway', 'subgraphs/catalog', 'subgraphs/orders', 'subgraphs/users'])
    await launch(process.execPath, [...NODE_TUNING.flags, join(folder, 'dist/main.js')], {
      env: { SOUK_PORT: 'none' },
    }).finished;
}

export default async function setUp() {
  const interrupted = new AbortController();
  const prepared = prepareMachine(interrupted.signal);
  let cleaning;
  globalThis.cleanUpMachine = () => (cleaning ??= prepared.then((cleanUp) => cleanUp()));
  // Jest skips its teardown on a signal, which would leave MongoDB running.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      interrupted.abort();
      globalThis.cleanUpMachine().finally(() => process.exit(1));
    });
  }
  await Promise.all([prepared, shareCompiledCode()]);
}
