// Everything that `npm test` checks, cheapest first. It stops at the first failure, or at a signal.
import { inWorkspace, run } from '../bin/set-up.js';

const STEPS = [
  'turbo run build typecheck --concurrency=2 --output-logs=errors-only',
  'node scripts/generate.ts --check',
  'node bin/souk.js check',
  'prettier --check .',
  'depcruise apps gateway packages subgraphs --output-type err-long',
  'knip --no-progress --no-config-hints',
  'eslint .',
  'node tests/browser/install.ts',
  'node scripts/jest.js',
];

for (const step of STEPS) {
  console.error(`\n> ${step}`);
  const [command, ...args] = step.split(' ');
  const code = await run(command, args, inWorkspace());
  if (code !== 0) process.exit(code);
}
