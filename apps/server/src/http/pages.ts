import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { policyOfPage } from './headers.ts';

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

  const sendPage = async (reply: FastifyReply): Promise<FastifyReply> => {
    const page = await readFile(join(folder, 'index.html'), 'utf8');
    const nonce = randomBytes(16).toString('base64');
    return reply
      .type('text/html; charset=utf-8')
      .headers({ 'cache-control': 'no-store', 'content-security-policy': policyOfPage(nonce) })
      .send(page.replace('STYLE_NONCE', nonce));
  };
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
