import { jsonSchemaOf, SCHEMA_NAMES } from '@inktrack/formats/json-schemas';
import type { FastifyInstance } from 'fastify';

/** An editor on any other site may read them too. */
export function serveSchemas(app: FastifyInstance): void {
  for (const name of SCHEMA_NAMES) {
    let text: string | undefined;
    app.get(`/schemas/${name}.json`, (_request, reply) => {
      text ??= JSON.stringify(jsonSchemaOf(name));
      return reply.type('application/json').header('access-control-allow-origin', '*').send(text);
    });
  }
}
