import { once } from 'node:events';
import { Agent, createServer, request as forward } from 'node:http';
import { freePort } from './ports.ts';
import type { Replica } from './service.ts';

/** Spreads requests in turn over the replicas that are running. Like a careful balancer, it never retries. */
export async function startBalancer(replicas: Replica[]): Promise<{ url: string; close(): void }> {
  const agent = new Agent({ keepAlive: true });
  let turn = 0;
  const server = createServer((request, response) => {
    const running = replicas.filter((replica) => replica.isRunning());
    const replica = running[turn++ % running.length];
    if (!replica) return void response.destroy();
    const onward = forward(
      replica.origin + request.url,
      { method: request.method, headers: request.headers, agent },
      (answer) => {
        response.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
        answer.on('error', () => response.destroy()).pipe(response);
      },
    );
    request.pipe(onward.on('error', () => response.destroy()));
    response.on('close', () => response.writableFinished || onward.destroy());
  });
  server.keepAliveTimeout = 120_000;
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${port}/graphql`,
    close() {
      server.close().closeAllConnections();
      agent.destroy();
    },
  };
}
