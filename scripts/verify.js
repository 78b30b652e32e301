// Everything that `npm test` checks, cheapest first. It stops at the first failure, or at a signal.
import { inWorkspace, run } from '../bin/set-up.js';

/** Gives the exit code of the first step that fails, or 0. */
async function inOrder(...steps) {
  for (const step of steps) {
    console.error(`\n> ${step}`);
    const [command, ...args] = step.split(' ');
    const code = await run(command, args, inWorkspace());
    if (code !== 0) return code;
  }
  return 0;
}

async function sideBySide(...runs) {
  const failure = (await Promise.all(runs)).find((code) => code !== 0);
  if (failure) process.exit(failure);
}

await sideBySide(inOrder('turbo run build typecheck --concurrency=2 --output-logs=errors-only'));
await sideBySide(
  inOrder('eslint .'),
  inOrder(
    'node scripts/generate.ts --check',
    'node bin/souk.js check',
    'prettier --check .',
    'depcruise apps gateway packages subgraphs --output-type err-long',
    'knip --no-progress --no-config-hints',
    'node tests/browser/install.ts',
  ),
);
await sideBySide(inOrder('node scripts/jest.js'));
