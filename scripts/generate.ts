// Writes each subgraph's schema.graphql and src/generated/ from its schema files. With --check, writes nothing
// and fails if what is committed differs. Folders given as arguments take the place of subgraphs/*.
import { dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CommandFailure } from '../packages/cli/src/failure.ts';
import { generate } from '../packages/cli/src/generate/generate.ts';
import { filesIn } from '../packages/cli/src/generate/sources.ts';
import { soukRoot } from '../packages/cli/src/installation.ts';
import { outdated, writeOutputs } from '../packages/cli/src/outputs.ts';
import { listSubgraphs } from '../packages/cli/src/supergraph/config.ts';

const { values: options, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const folders =
  positionals.length > 0
    ? positionals.map((folder) => resolve(folder))
    : filesIn(soukRoot, 'subgraphs/*/package.json').map(dirname);

try {
  const graph = listSubgraphs(join(soukRoot, 'supergraph.yaml'));
  for (const folder of folders) {
    const stale = outdated(await generate(folder, graph));
    if (!options.check) writeOutputs(stale);
    else if (stale.size > 0) process.exitCode = 1;
    for (const file of stale.keys().map((path) => relative('.', path))) {
      if (options.check) console.error(`${file} is out of date. Run: npm run generate`);
      else console.log(`Wrote ${file}`);
    }
  }
} catch (error) {
  console.error(error instanceof CommandFailure ? error.message : error);
  process.exitCode = 1;
}
