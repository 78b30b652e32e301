import { build, type BuildFailure, type Message } from 'esbuild';
import { join, relative } from 'node:path';
import { CommandFailure } from '../failure.ts';
import type { Outputs } from '../outputs.ts';

/** Gives a subgraph's `dist/main.js`: its own source in one file. Types are dropped, not checked. */
export async function bundle(folder: string): Promise<Outputs> {
  const describe = ({ location, text }: Message) =>
    location
      ? `${relative('.', join(folder, location.file))}:${location.line}:${location.column + 1}: ${text}`
      : text;
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ['src/main.ts'],
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node24',
    logLevel: 'silent',
    write: false,
  }).catch((error: Partial<BuildFailure>) => {
    const lines = error.errors?.map(describe) ?? [error.message];
    throw new CommandFailure(`${relative('.', folder) || '.'} does not compile:\n${lines.join('\n')}`);
  });
  return new Map(outputFiles.map(({ path, text }) => [path, text]));
}
