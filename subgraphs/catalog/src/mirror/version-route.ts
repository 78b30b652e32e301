import type { HttpServer, Service } from '@souk/kit';
import { hasServiceCredential } from '@souk/kit/internal';
import type { Mirror } from './mirror.ts';

/** The gateway polls this, and empties its response cache when the answer changes or fails. */
export function addVersionRoute(service: Service, app: HttpServer, mirror: Mirror): void {
  app.get('/internal/version', (request, reply) => {
    const refuse = (status: number, code: string, message: string) =>
      reply.code(status).send({ errors: [{ message, extensions: { code } }] });
    if (!hasServiceCredential(service, request.headers))
      return refuse(403, 'FORBIDDEN', 'This needs the service credential.');
    const version = mirror.version();
    return version
      ? reply.send({ version })
      : refuse(503, 'SERVICE_UNAVAILABLE', 'The catalog is not following its changes.');
  });
}
