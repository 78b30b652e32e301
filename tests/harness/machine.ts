import { startLocalMongo } from '@souk/cli/mongo/local-mongo.ts';
import { composeOrFail, writeSupergraph } from '@souk/cli/supergraph/compose.ts';
import { readSubgraphs } from '@souk/cli/supergraph/config.ts';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.ts';
import { root } from './processes.ts';

/**
 * Gives a whole run one MongoDB (unless MONGODB_URI names one), one composed supergraph and one scratch folder,
 * all through the environment. Returns how to clean up.
 */
export async function prepareMachine(signal?: AbortSignal): Promise<() => Promise<void>> {
  const scratch = await mkdtemp(join(tmpdir(), 'souk-'));
  process.env.SOUK_TEST_SCRATCH = scratch;
  await writeSupergraph(
    join(scratch, 'supergraph.graphql'),
    composeOrFail(readSubgraphs(join(root, 'supergraph.yaml'))),
  );
  const mongo = process.env.MONGODB_URI
    ? undefined
    : await startLocalMongo({ folder: join(scratch, 'mongodb'), port: await freePort(), signal });
  process.env.MONGODB_URI ||= mongo?.uri;
  return async () => {
    await mongo?.stop();
    await rm(scratch, { recursive: true, force: true });
  };
}
