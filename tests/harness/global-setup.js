import { prepareMachine } from './machine.ts';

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
  await prepared;
}
