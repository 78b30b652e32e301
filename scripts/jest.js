// Runs Jest on this workspace from any folder, with the flag that it needs for ES modules.
import { createRequire } from 'node:module';
import { root, run } from '../bin/set-up.js';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const flags = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  '--import=./tests/harness/end-with-parent.js',
];
process.exit(await run(process.execPath, [...flags, jest, ...process.argv.slice(2)], { cwd: root }));
