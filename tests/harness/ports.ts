import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

const handedOut = new Set<number>();

async function isFree(port: number): Promise<boolean> {
  const probe = createServer();
  const isListening = await once(probe.listen(port, '127.0.0.1'), 'listening').then(
    () => true,
    () => false,
  );
  if (isListening) await once(probe.close(), 'close');
  return isListening && !handedOut.has(port);
}

/** The first of `count` free loopback ports in a row, below the range that outgoing connections use. */
export async function freePort(count = 1): Promise<number> {
  for (;;) {
    const first = randomInt(10_000, 27_000);
    const ports = Array.from({ length: count }, (_, index) => first + index);
    if (!(await Promise.all(ports.map(isFree))).every(Boolean)) continue;
    for (const port of ports) handedOut.add(port);
    return first;
  }
}
