import { explainListenError } from '@souk/kit/internal';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { CommandFailure } from '../failure.ts';

const FIXED_OFFSETS = ['gateway', 'catalog', 'orders', 'users', 'mongodb'];

/** How far above SOUK_PORT each part listens. Further subgraphs follow MongoDB, in the config's order. */
export function portOffset(name: string, subgraphNames: string[]): number {
  return [...new Set([...FIXED_OFFSETS, ...subgraphNames])].indexOf(name);
}

/** Finds a port in use before anything has started, so that the operator gets one line and not four. */
export async function requireFreePort(host: string, port: number): Promise<void> {
  if (port > 65535)
    throw new CommandFailure('SOUK_PORT is too high: the subgraphs and MongoDB take the ports after it.');
  const probe = createServer();
  await once(probe.listen(port, host), 'listening').catch((error: unknown) => {
    throw explainListenError(error, { host, port, setting: 'SOUK_PORT' });
  });
  await once(probe.close(), 'close');
}
