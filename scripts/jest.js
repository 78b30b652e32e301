// Runs Jest on this workspace from any folder, with the flag that it needs for ES modules.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const flags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
const { status } = spawnSync(process.execPath, [...flags, jest, ...process.argv.slice(2)], {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, APOLLO_TELEMETRY_DISABLED: '1' },
  stdio: 'inherit',
});
process.exit(status ?? 1);
