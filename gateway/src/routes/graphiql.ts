import type { HttpServer } from '@souk/kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const OWN_FILES = join(import.meta.dirname, '../graphiql');

/** Nothing comes from another host. GraphiQL sets inline styles, and its fonts are data URLs. */
const CONTENT_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; frame-ancestors 'none'";

function inPackage(name: string, file: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file);
}

export const wantsGraphiql = ({ method, headers, query }: FastifyRequest): boolean =>
  method === 'GET' && Boolean(headers.accept?.includes('text/html')) && !('query' in (query as object));

export async function sendGraphiql(reply: FastifyReply): Promise<FastifyReply> {
  const page = await readFile(join(OWN_FILES, 'index.html'));
  return reply.header('content-security-policy', CONTENT_POLICY).type('text/html; charset=utf-8').send(page);
}

/** The page's scripts, styles and tabs, all from local files. */
export function addGraphiqlRoutes(app: HttpServer): void {
  const assets = {
    'react.js': inPackage('react', 'umd/react.production.min.js'),
    'react-dom.js': inPackage('react-dom', 'umd/react-dom.production.min.js'),
    'graphiql.js': inPackage('graphiql', 'dist/index.umd.js'),
    'graphiql.css': inPackage('graphiql', 'dist/style.css'),
    'graphql-ws.js': inPackage('graphql-ws', 'umd/graphql-ws.min.js'),
    'tour.js': join(OWN_FILES, 'tour.js'),
  };
  for (const [name, file] of Object.entries(assets)) {
    const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
    app.get(`/graphiql/${name}`, async (_request, reply) =>
      reply.type(`${type}; charset=utf-8`).send(await readFile(file)),
    );
  }
  app.get('/graphiql/tabs.json', async () => {
    const names = (await readdir(join(OWN_FILES, 'tabs'))).sort();
    return Promise.all(names.map((name) => readFile(join(OWN_FILES, 'tabs', name), 'utf8')));
  });
  app.get('/', (_request, reply) => reply.redirect('/graphql'));
}
