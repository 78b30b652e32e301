import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import helmet from 'helmet';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { explainListenError } from './listen-errors.ts';
import { inBackground, inRequest, ORIGIN_HEADER, REQUEST_ID_HEADER } from './request-scope.ts';
import { hasServiceCredential } from './service-credential.ts';
import type { Service } from './service.ts';
import { endSpan, inServerSpan } from './tracing.ts';

export type HttpServer = FastifyInstance;

/** Polled every second or so, which is background work: logs and traces of it would bury real requests. */
const QUIET_ROUTES = /^\/(health|internal)\//;

const CHECK_PATIENCE_MS = 3000;

/** Any other offer to upgrade, such as the `h2c` of Java's HTTP client, is answered as a plain request. */
const isGraphqlWebSocket = ({ method, url = '', headers }: IncomingMessage) =>
  method === 'GET' && /^\/graphql(\?|$)/.test(url) && headers.upgrade?.toLowerCase() === 'websocket';

/** A server with what all services share: request ids, logs, metrics, traces, security headers and health. */
export function createHttpServer(service: Service, bodyLimit: number): HttpServer {
  const proxies = service.settings.SOUK_TRUSTED_PROXIES;
  const app = Fastify({
    bodyLimit,
    requestTimeout: 60_000,
    http: { shouldUpgradeCallback: isGraphqlWebSocket },
    trustProxy: proxies.length > 0 ? proxies : false,
    genReqId: ({ headers }) => {
      const given = headers[REQUEST_ID_HEADER];
      return typeof given === 'string' && /^[\w.-]{8,64}$/.test(given) ? given : randomUUID();
    },
  });
  const addSecurityHeaders = helmet({
    crossOriginResourcePolicy: { policy: 'cross-origin' },
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
  });

  // The scope opens after the body is read, because reading it leaves the async context.
  app.addHook('preValidation', (request, reply, next) => {
    const { id, headers, routeOptions } = request;
    if (QUIET_ROUTES.test(routeOptions.url ?? '')) return inBackground(id, next);
    const isBackground = headers[ORIGIN_HEADER] === 'background' && hasServiceCredential(service, headers);
    (isBackground ? inBackground : inRequest)(id, () => trace(service, request, reply, next));
  });
  app.addHook('onRequest', (request, reply, next) => {
    void reply.header(REQUEST_ID_HEADER, request.id);
    // They are for browsers. Between services they would be most of each answer's header bytes.
    if (hasServiceCredential(service, request.headers)) next();
    else addSecurityHeaders(request.raw, reply.raw, () => next());
  });
  app.addHook('onResponse', (request, reply, next) => {
    record(service, request, reply);
    next();
  });
  app.setErrorHandler<FastifyError>((error, request, reply) => {
    const [status, message, extensions] = describeFailure(error, request, bodyLimit);
    if (status === 500) service.log.error({ err: error, requestId: request.id }, 'request failed');
    return reply.code(status).send({ errors: [{ message, extensions }] });
  });

  app.get('/health/live', () => ({ status: 'ok' }));
  app.get('/health/ready', async (_request, reply) => {
    const waitingFor = await failingChecks(service);
    return waitingFor.length === 0
      ? { status: 'ok' }
      : reply.code(503).send({ status: 'unavailable', waitingFor });
  });
  return app;
}

/** Starts to accept requests. On stop, those under way are finished first. */
export async function listen(service: Service, app: HttpServer): Promise<void> {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  const address = { host: service.settings.SOUK_HOST, port: service.port };
  await app.listen({ ...address, backlog: 4096 }).catch((error: unknown) => {
    throw explainListenError(error, { ...address, setting: 'SOUK_PORT' });
  });
  service.onStop(async () => {
    // A kept-alive connection that was busy when draining began would otherwise hold the server open.
    const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
    // So would one that was opened ahead of need and has sent nothing, which Node does not count as idle.
    const lastCall = setTimeout(() => {
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 1000);
    await app.close();
    clearInterval(sweep);
    clearTimeout(lastCall);
  });
}

/** A check that hangs has failed. */
async function failingChecks({ readiness }: Service): Promise<string[]> {
  const tooLate = sleep(CHECK_PATIENCE_MS, false, { ref: false });
  const passes = async (check: () => boolean | Promise<boolean>) => Promise.race([check(), tooLate]);
  const verdicts = await Promise.all(
    [...readiness.values()].map((check) => passes(check).catch(() => false)),
  );
  return [...readiness.keys()].filter((_name, index) => !verdicts[index]);
}

function trace(service: Service, request: FastifyRequest, reply: FastifyReply, next: () => void): void {
  const route = request.routeOptions.url;
  if (!service.isTraced || !route) return next();
  inServerSpan(`${request.method} ${route}`, request.headers, (span) => {
    reply.raw.once('close', () => {
      span.setAttributes({ 'http.response.status_code': reply.statusCode, 'souk.request_id': request.id });
      endSpan(span, { failed: reply.statusCode >= 500 });
    });
    next();
  });
}

/** Only the route is logged, never the URL: a GET's query string holds its variables. */
function record({ log, metrics }: Service, request: FastifyRequest, reply: FastifyReply): void {
  const route = request.routeOptions.url ?? 'unknown';
  if (QUIET_ROUTES.test(route)) return;
  const { statusCode: status, elapsedTime } = reply;
  metrics?.requests.observe({ route, status }, elapsedTime / 1000);
  log.info(
    { requestId: request.id, method: request.method, route, status, ms: Math.round(elapsedTime) },
    'request',
  );
}

function describeFailure(
  error: FastifyError,
  request: FastifyRequest,
  limit: number,
): [number, string, object] {
  if (error.statusCode === 413) {
    const actual = Number(request.headers['content-length']) || undefined;
    const size = actual ? `${actual} bytes` : 'too many bytes';
    return [
      413,
      `The request body has ${size}; the limit is ${limit}.`,
      { code: 'QUERY_TOO_COMPLEX', limit, actual },
    ];
  }
  if (error.statusCode && error.statusCode < 500)
    return [error.statusCode, error.message, { code: 'BAD_REQUEST' }];
  return [500, 'Internal error.', { code: 'INTERNAL_SERVER_ERROR', requestId: request.id }];
}
