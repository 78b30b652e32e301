import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { CommandFailure } from '../failure.ts';
import { writeOutputs } from '../outputs.ts';
import { runInCheckout } from '../programs.ts';
import { DEFAULT_PORT, portOffset } from '../start/ports.ts';
import { openListing, withListingLock } from './listing.ts';
import { requireFreeName, requireGoodName } from './names.ts';
import { currentProject, type Project } from './project.ts';
import { fillTemplate } from './template.ts';

export async function newSubgraph(name: string): Promise<void> {
  requireGoodName(name);
  const project = currentProject();
  // The slow work is done out of the way, so that a failure or Ctrl-C leaves the project as it was.
  const draft = mkdtempSync(join(tmpdir(), 'souk-new-'));
  try {
    writeOutputs(fillTemplate(draft, { name, port: DEFAULT_PORT }, project));
    requireFreeName(name, draft, openListing(project).subgraphs());
    const { generate } = await import('../generate/generate.ts');
    writeOutputs(await generate(draft, []));
    await withListingLock(() => moveIn(name, draft, project));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  console.log(`Wrote subgraphs/${name}, and listed it in supergraph.yaml.`);
  if (project.isWorkspace) await joinWorkspace(name);
  const souk = project.isWorkspace ? 'npm run -s souk --' : 'npx souk';
  console.log(`Run it with \`${souk} dev\`, and its tests with \`${souk} test\`.`);
}

function moveIn(name: string, draft: string, project: Project): void {
  // Read again, as another run may have changed it meanwhile.
  const listing = openListing(project);
  const graph = listing.subgraphs();
  requireFreeName(name, draft, graph);
  // Only now is its place in the list known, and with that its port.
  const port = DEFAULT_PORT + portOffset(name, [...graph.map((subgraph) => subgraph.name), name]);
  writeOutputs(fillTemplate(draft, { name, port }, project));

  const folder = resolve('subgraphs', name);
  listing.add({
    name,
    routingUrl: `http://127.0.0.1:${port}/graphql`,
    schemaFile: join(folder, 'schema.graphql'),
  });
  let isOurs = false;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    mkdirSync(folder);
    isOurs = true;
    cpSync(draft, folder, { recursive: true });
    listing.save();
  } catch (error) {
    if (isOurs) rmSync(folder, { recursive: true, force: true });
    throw new CommandFailure(`subgraphs/${name} cannot be written: ${(error as Error).message}`);
  }
}

/** Links the kit, adds the package to the lock file, and lays the files out as `npm test` wants them. */
async function joinWorkspace(name: string): Promise<void> {
  await runInCheckout('pnpm', ['install', '--prefer-offline', '--no-frozen-lockfile', '--prod=false']);
  await runInCheckout('prettier', ['--write', '--log-level=warn', `subgraphs/${name}`]);
}
