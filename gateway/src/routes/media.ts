import { unavailable, type HttpServer } from '@souk/kit';
import { codedError, type Call } from '@souk/kit/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { finished, PassThrough } from 'node:stream';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import { headersFor } from '../supergraph/subgraphs.ts';
import type { Admission } from '../traffic/admission.ts';

/** Time to send a large file over a slow line, or to wait in line for a resizing. */
const TIMEOUT_MS = 90_000;
const ANSWER_HEADERS = ['content-type', 'content-length', 'cache-control', 'retry-after'];
/** Calls carry the service credential, so a path must not be able to lead out of `/media`. */
const IMAGE_PATH = /^\w[\w.-]*(?:\/\w[\w.]*)?$/;

/** The catalog may refuse before it has read it all. A copy is then cut off, and the client's connection lives to be told. */
function bodyOf({ raw }: FastifyRequest): PassThrough {
  const body = raw.pipe(new PassThrough());
  finished(raw, (error) => error && body.destroy(error));
  return body.on('error', () => undefined).on('close', () => raw.unpipe().resume());
}

/** `/media`, which the catalog answers. Bytes stream through in both directions, and none are kept here. */
export async function addMediaRoutes(
  app: HttpServer,
  supergraph: LiveSupergraph,
  admission: Admission,
): Promise<void> {
  async function forward(request: FastifyRequest, reply: FastifyReply, callFor: () => Call) {
    try {
      const answer = await admission.admitMedia(request, (caller) => {
        const catalog = supergraph.current().subgraphs.get('catalog')?.client;
        if (!catalog) throw unavailable('The catalog service is unavailable.');
        const call = callFor();
        return catalog.open({
          ...call,
          headers: { ...call.headers, ...headersFor(caller) },
          timeoutMs: TIMEOUT_MS,
        });
      });
      for (const name of ANSWER_HEADERS)
        if (answer.headers[name]) void reply.header(name, answer.headers[name]);
      return await reply.code(answer.status).send(answer.body);
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      const { http, ...extensions } = error.extensions as { http?: { status: number }; retryAfter?: number };
      if (extensions.retryAfter) void reply.header('retry-after', extensions.retryAfter);
      return reply
        .code(http?.status ?? 503)
        .header('cache-control', 'no-store')
        .send({ errors: [{ message: error.message, extensions }] });
    }
  }

  await app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));

    scope.post('/media', (request, reply) =>
      forward(request, reply, () => {
        const length = request.headers['content-length'];
        const headers = {
          'content-type': 'application/octet-stream',
          ...(length && { 'content-length': length }),
        };
        return { path: '/media', headers, body: bodyOf(request) };
      }),
    );
    scope.get<{ Params: { '*': string } }>('/media/*', (request, reply) =>
      forward(request, reply, () => {
        const file = request.params['*'];
        if (!IMAGE_PATH.test(file))
          throw codedError('NOT_FOUND', 'There is no such image.', { http: { status: 404 } });
        return { method: 'GET', path: `/media/${file}` };
      }),
    );
    done();
  });
}
