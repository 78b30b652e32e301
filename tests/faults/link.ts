import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Agent, request as send } from 'undici';
import { freePort } from '../harness/ports.ts';

interface Answer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
}

/** Decides a request's fate. `deliver` makes it take effect; returning no answer cuts the connection. */
export type LinkFault = (
  body: string,
  deliver: (origin?: string) => Promise<Answer>,
) => Promise<Answer | void>;

export type Link = Awaited<ReturnType<typeof startLink>>;

/**
 * A loopback proxy in front of a subgraph. It takes a request whole, so one that it delays still arrives after
 * its sender has given up or died.
 */
export async function startLink(target: string) {
  const dispatcher = new Agent();
  const behave: LinkFault = (_body, deliver) => deliver();
  let fault = behave;

  const server = createServer(async (request, response) => {
    try {
      const body = await buffer(request);
      const answer = await fault(body.toString(), async (origin = new URL(target).origin) => {
        const { method = 'GET', url, headers } = request;
        const reply = await send(origin + url, { method, headers, body, dispatcher });
        return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply.body) };
      });
      if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
      else response.destroy();
    } catch {
      response.destroy();
    }
  });
  server.keepAliveTimeout = 120_000;
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${port}/graphql`,
    /** Without an argument, the link behaves again. */
    interfere: (next: LinkFault = behave) => void (fault = next),
    async close() {
      server.close().closeAllConnections();
      await dispatcher.destroy();
    },
  };
}
