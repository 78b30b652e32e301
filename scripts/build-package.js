// Builds the workspace package in the current folder: a service's `src/main.ts`, and what a library exports.
import { build } from 'esbuild';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { buildOptions } from './build-options.js';

const { exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const sources = Object.values(exports).flatMap((entry) => entry.source ?? []);

rmSync('dist', { recursive: true, force: true });
await build({
  ...buildOptions,
  entryPoints: ['src/main.ts', ...sources].filter(existsSync),
  outbase: 'src',
  outdir: 'dist',
});
