import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';

/** Passes a router's connections on to a subgraph, and counts the graphql-ws ones: the subgraph would serve SSE too. */
export async function startTap(subgraphUrl: string) {
  let webSockets = 0;
  const server = createServer((router) => {
    router.on('data', (bytes) => {
      if (/^sec-websocket-protocol: graphql-transport-ws/im.test(String(bytes))) webSockets++;
    });
    pipeline(router, connect(Number(new URL(subgraphUrl).port), '127.0.0.1'), router, () => undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    webSockets: () => webSockets,
    close: () => void server.close(),
  };
}

export type Tap = Awaited<ReturnType<typeof startTap>>;
