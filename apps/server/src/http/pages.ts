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

const HEADERS = {
  // The editor sets styles from script, and programs can run in WebAssembly. Nothing is ever loaded from another host.
  'content-security-policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self' ws: wss:; base-uri 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
};

/** Serves the built pages. Assets are named by their content, so they are cached for good; the page itself never is. */
export async function servePages(app: FastifyInstance, folder: string): Promise<void> {
  app.addHook('onRequest', async (_request, reply) => {
    reply.headers(HEADERS);
  });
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
