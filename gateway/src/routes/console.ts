import staticFiles from '@fastify/static';
import type { HttpServer } from '@souk/kit';
import type { FastifyReply } from 'fastify';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The build copies `apps/console/dist` here. */
const FILES = join(import.meta.dirname, 'console');

/** Only images may come from elsewhere, since imported products link to theirs. The nonce is for styles alone. */
const policyWith = (nonce: string) =>
  `default-src 'self'; style-src 'self' 'nonce-${nonce}'; img-src * data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`;

/** The console's files, and its one page for every other path under `/admin`. */
export async function addConsoleRoutes(app: HttpServer): Promise<void> {
  await app.register(staticFiles, {
    root: join(FILES, 'assets'),
    prefix: '/admin/assets/',
    preCompressed: true,
    // Their names hold a hash of their content.
    immutable: true,
    maxAge: '1y',
  });

  async function sendPage(_request: unknown, reply: FastifyReply) {
    const nonce = randomBytes(16).toString('base64');
    const page = await readFile(join(FILES, 'index.html'), 'utf8');
    return reply
      .headers({ 'content-security-policy': policyWith(nonce), 'cache-control': 'no-store' })
      .type('text/html; charset=utf-8')
      .send(page.replaceAll('{nonce}', nonce));
  }
  app.get('/admin', sendPage);
  app.get('/admin/*', sendPage);
}
