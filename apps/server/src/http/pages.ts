import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';

const PAGES = [
  '/',
  '/join/:code',
  '/watch/:id',
  '/replay',
  '/replay/:id',
  '/class',
  '/class/*',
  '/fll',
  '/fll/*',
  '/library',
  '/practice',
  '/lessons',
  '/lessons/*',
  '/designs',
  '/workshop',
  '/workshop/:id',
  '/builder',
  '/builder/:id',
];

/** Serves the built pages. Assets are named by their content, so they are cached for good; the page itself never is. */
export async function servePages(app: FastifyInstance, folder: string): Promise<void> {
  await app.register(fastifyStatic, {
    root: join(folder, 'assets'),
    prefix: '/assets/',
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  });

  const sendPage = (reply: FastifyReply): FastifyReply =>
    reply
      .header('cache-control', 'no-store')
      .sendFile('index.html', folder, { cacheControl: false, etag: false, lastModified: false });
  for (const path of PAGES) app.get(path, (_request, reply) => sendPage(reply));
  app.get('/licences.txt', (_request, reply) =>
    reply.sendFile('licences.txt', folder, { immutable: false, maxAge: 0 }),
  );
  app.setNotFoundHandler((request, reply) => {
    reply.code(404);
    const wantsPage =
      request.method === 'GET' && request.headers.accept?.includes('text/html') && !request.url.startsWith('/assets/');
    return wantsPage ? sendPage(reply) : reply.send({ error: 'Not found' });
  });
}
