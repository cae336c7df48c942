import type { IncomingMessage } from 'node:http';
import fastify, { type FastifyInstance } from 'fastify';
import type { Health } from '../operating/health.ts';
import type { Logger } from '../operating/logger.ts';
import type { Metrics } from '../operating/metrics.ts';
import { isFromOwnPage } from './origins.ts';

export const VISITOR_HEADER = 'x-inktrack-visitor';

export interface AppOptions {
  publicUrl?: string;
  /** Whether one proxy stands between the server and everyone, and says truly where each request came from. */
  behindProxy?: boolean;
  /** Whether another process of the cluster forwarded the request, with the visitor's address in `VISITOR_HEADER`. */
  isPeer?: (request: IncomingMessage) => boolean;
}

export interface Instruments {
  logger: Logger;
  health: Health;
  metrics: Metrics;
}

export interface GuardedApp {
  app: FastifyInstance;
  /** Whether a request for a WebSocket may have one. Such requests never pass through Fastify. */
  mayUpgrade(request: IncomingMessage): boolean;
  /** What `request.ip` would be. */
  addressOf(request: IncomingMessage): string;
}

function visitorOf(request: IncomingMessage, { behindProxy, isPeer }: AppOptions): string {
  const header = isPeer?.(request) ? VISITOR_HEADER : behindProxy && 'x-forwarded-for';
  const given = header ? String(request.headers[header] ?? '') : '';
  return given.split(',').at(-1)?.trim() || (request.socket.remoteAddress ?? '');
}

/** An HTTP server with what all routes share. */
export function makeApp(options: AppOptions, { health }: Instruments): GuardedApp {
  const app = fastify({ bodyLimit: 4096, forceCloseConnections: true, requestTimeout: 30_000 });
  const addressOf = (request: IncomingMessage): string => visitorOf(request, options);
  app.addHook('onRequest', async (request) => {
    Object.defineProperty(request, 'ip', { value: addressOf(request.raw) });
  });
  app.get('/healthz', async (_request, reply) => {
    const report = await health.report();
    return reply.code(report.ok ? 200 : 503).send(report.ok ? { ok: true } : report);
  });
  return { app, addressOf, mayUpgrade: (request) => isFromOwnPage(request, options.publicUrl) };
}
