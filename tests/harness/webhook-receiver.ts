import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { freePort } from './ports.ts';

export interface Delivery {
  path: string;
  headers: Record<string, string>;
  body: string;
  event: any;
  /** What the receiver answered. */
  status: number | undefined;
}

/** Gives the status to answer with, or undefined to leave the request hanging. */
type Respond = (delivery: Omit<Delivery, 'status'>) => number | undefined;

/** A local server for a shop's webhooks. The shop needs `SOUK_WEBHOOK_ALLOW=127.0.0.1/32` to reach it. */
export async function startWebhookReceiver(respond: Respond = () => 204) {
  const deliveries: Delivery[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const headers = request.headers as Record<string, string>;
    const delivery = { path: request.url ?? '', headers, body, event: JSON.parse(body || 'null') };
    const status = respond(delivery);
    deliveries.push({ ...delivery, status });
    if (status) response.writeHead(status, { location: '/elsewhere' }).end();
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${port}`,
    deliveries,
    close: () => server.close().closeAllConnections(),
  };
}
