// Builds the workspace package in the current folder.
import { build } from 'esbuild';
import { existsSync, rmSync } from 'node:fs';
import { buildOptions } from './build-options.js';

rmSync('dist', { recursive: true, force: true });
await build({
  ...buildOptions,
  entryPoints: ['src/main.ts', 'src/index.ts'].filter(existsSync),
  outdir: 'dist',
});
