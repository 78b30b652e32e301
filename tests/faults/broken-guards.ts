import { cp, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root, scratchFolder } from '../harness/processes.ts';

/** Ways to break the orders subgraph on purpose: a piece of its built code, and what to put in its place. */
export const GUARDS = {
  /** Every request is taken for a first one. */
  claim: ['_id: claimId,', '_id: draft._id,'],
  /** Recovery undoes a checkout without asking whether it was paid. */
  'ask-provider': ['const outcome = reference ? await', 'const outcome = false ? await'],
  /** A failed checkout keeps its stock. */
  release: ['const release = [{ topic: "stock.release"', 'const release = [] ?? [{ topic: "stock.release"'],
  /** A limited code is never counted down. */
  'code-limit': ['$inc: { usesLeft: -1 }', '$inc: { usesLeft: 0 }'],
  /** A refused webhook counts as delivered. */
  'webhook-retry': ['response.statusCode >= 300', 'false'],
} as const;

export type Guard = keyof typeof GUARDS;

/** Copies the built subgraph to a scratch folder, breaks the guard there, and gives the copy's entry file. */
export async function buildWithout(guard: Guard): Promise<string> {
  const [source, copy] = [join(root, 'subgraphs/orders'), await scratchFolder()];
  for (const name of ['dist', 'schema.graphql', 'package.json'])
    await cp(join(source, name), join(copy, name), { recursive: true });
  await symlink(join(source, 'node_modules'), join(copy, 'node_modules'));

  const entry = join(copy, 'dist/main.js');
  const [intact, broken] = GUARDS[guard];
  const parts = (await readFile(entry, 'utf8')).split(intact);
  if (parts.length !== 2)
    throw new Error(`The guard "${guard}" was found ${parts.length - 1} times in the build.`);
  await writeFile(entry, parts.join(broken));
  return entry;
}
