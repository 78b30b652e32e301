// Builds dist/, which is what `npm pack` and an install from git deliver. It has the layout of a checkout, but
// the kit is bundled in, because npm knows nothing of this workspace. It runs as `prepare`, on Node 20 too.
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installCheckout, root } from '../bin/set-up.js';
import { buildOptions } from './build-options.js';

// pnpm runs `prepare` after each install in a checkout, where the workspace's own build is used instead.
if (process.env.npm_config_user_agent?.startsWith('pnpm') && process.env.npm_command === 'install')
  process.exit(0);

process.chdir(root);
if (!existsSync('node_modules/esbuild')) await installCheckout();
const { build } = await import('esbuild');

const subgraphs = readdirSync('subgraphs').map((name) => `subgraphs/${name}`);
rmSync('dist', { recursive: true, force: true });
for (const folder of ['gateway', 'packages/cli', ...subgraphs]) {
  await build({
    ...buildOptions,
    entryPoints: [join(folder, 'src/main.ts')],
    outdir: join('dist', folder, 'dist'),
    alias: {
      '@souk/kit': './packages/kit/src/index.ts',
      '@souk/kit/internal': './packages/kit/src/internal.ts',
      '@souk/kit/portable': './packages/kit/src/portable.ts',
      '@souk/commerce': './packages/commerce/src/index.ts',
      '@souk/commerce/money': './packages/commerce/src/money/money.ts',
      '@souk/importer': './packages/importer/src/index.ts',
    },
  });
}
for (const path of [
  'supergraph.yaml',
  'gateway/graphiql',
  ...subgraphs.map((folder) => `${folder}/schema.graphql`),
]) {
  cpSync(path, join('dist', path), { recursive: true });
}
