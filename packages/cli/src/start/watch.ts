import { hash } from 'node:crypto';
import { existsSync, globSync, readFileSync, watch } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { soukRoot } from '../installation.ts';
import { runProgram } from '../programs.ts';
import type { LocalStack } from './local-stack.ts';

const WATCHED = ['gateway/src', 'packages/kit/{src,schema}', 'subgraphs/*/{src,schema}'];

/** An editor writes several files for one save. */
const QUIET_MS = 200;

/** What a service runs: its own build and schema, and the kit. */
function fingerprintOf(entry: string): string {
  const files = [
    entry,
    join(dirname(entry), '../schema.graphql'),
    join(soukRoot, 'packages/kit/dist/index.js'),
  ];
  return files
    .filter(existsSync)
    .map((file) => hash('sha1', readFileSync(file)))
    .join();
}

/** After each change in a checkout: regenerate, build, restart the services that differ, and recompose. */
export function rebuildOnChange({ services, recompose }: LocalStack, stopping: AbortSignal): void {
  const running = new Map(services.map((service) => [service, fingerprintOf(service.entry)]));
  const env = { ...process.env, PATH: join(soukRoot, 'node_modules/.bin') + delimiter + process.env.PATH };
  let hasSchemaChanged = false;
  let rebuilding = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  async function rebuild(): Promise<void> {
    const options = { cwd: soukRoot, env, signal: stopping };
    if (hasSchemaChanged) {
      hasSchemaChanged = false;
      await runProgram(process.execPath, ['scripts/generate.ts'], options);
    }
    await runProgram('turbo', ['run', 'build', '--output-logs=errors-only'], options);
    for (const [service, fingerprint] of running) {
      const built = fingerprintOf(service.entry);
      if (built === fingerprint) continue;
      running.set(service, '');
      await service.stop();
      stopping.throwIfAborted();
      await service.start();
      running.set(service, built);
      console.error(`Restarted ${service.name}.`);
    }
    await recompose();
    console.error('Up to date.');
  }

  function onChange(_event: string, file: string | null): void {
    if (file?.startsWith('generated')) return;
    hasSchemaChanged ||= file?.endsWith('.graphql') ?? true;
    clearTimeout(timer);
    timer = setTimeout(() => {
      rebuilding = rebuilding.then(rebuild).catch((error: Error) => {
        if (!stopping.aborted) console.error(`${error.message}\nWaiting for the next change.`);
      });
    }, QUIET_MS);
  }

  for (const folder of globSync(WATCHED, { cwd: soukRoot }))
    watch(join(soukRoot, folder), { recursive: true, signal: stopping }, onChange);
  console.error('Watching for changes.');
}
