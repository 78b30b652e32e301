import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CommandFailure } from '../failure.ts';
import { isGenerated } from '../generate/sources.ts';
import { BUILT_IN_SUBGRAPHS, cliEntry, soukRoot } from '../installation.ts';
import { writeOutputs } from '../outputs.ts';
import { listSubgraphs } from '../supergraph/config.ts';

export interface OwnSubgraph {
  name: string;
  folder: string;
}

/** The subgraphs that the command builds from source. The built-in ones come built, or are built by their checkout. */
export const ownSubgraphs = (configFile: string): OwnSubgraph[] =>
  listSubgraphs(configFile)
    .filter(({ schemaFile }) => isGenerated(schemaFile))
    .map(({ name, schemaFile }) => ({ name, folder: dirname(schemaFile) }))
    .filter(({ folder }) => !BUILT_IN_SUBGRAPHS.some((name) => folder === join(soukRoot, 'subgraphs', name)));

export async function regenerate(configFile: string, subgraphs = ownSubgraphs(configFile)): Promise<void> {
  for (const { folder } of subgraphs) {
    const { generate } = await import('../generate/generate.ts');
    writeOutputs(await generate(folder, listSubgraphs(configFile)));
  }
}

/** Runs `souk build` as a process of its own, so that a running shop does not keep the build tools in memory. */
export async function buildApart(subgraphs: OwnSubgraph[], signal?: AbortSignal): Promise<void> {
  if (subgraphs.length === 0) return;
  const args = [cliEntry, 'build', '--', ...subgraphs.map(({ name }) => name)];
  await promisify(execFile)(process.execPath, args, { signal }).catch(
    (error: Error & { stderr?: string }) => {
      throw new CommandFailure(error.stderr?.replace(/^souk: /m, '').trim() || error.message);
    },
  );
}
