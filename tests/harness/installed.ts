import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { launch, root } from './processes.ts';

/**
 * Lays out in `folder` what `npm install souk typescript @types/node` would, without a registry: the release
 * build, beside links to just the dependencies that it declares.
 */
export async function installRelease(folder: string): Promise<void> {
  const modules = join(folder, 'node_modules');
  const souk = join(modules, 'souk');
  const built = await launch(process.execPath, ['scripts/build-release.js', join(souk, 'dist')], {
    env: { npm_command: undefined },
  }).finished;
  if (built.code !== 0) throw new Error(`The release was not built: ${built.stderr}`);
  for (const path of ['package.json', 'bin'])
    await cp(join(root, path), join(souk, path), { recursive: true });

  const { dependencies } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), 'typescript', '@types/node']) {
    await mkdir(dirname(join(modules, name)), { recursive: true });
    await symlink(join(root, 'node_modules', name), join(modules, name));
  }
  await writeFile(join(folder, 'package.json'), '{ "private": true }');
}
