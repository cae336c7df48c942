import type { IncomingMessage } from 'node:http';
import fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import type { Health } from '../operating/health.ts';
import type { Logger } from '../operating/logger.ts';
import type { Metrics } from '../operating/metrics.ts';
import { BARRIERS, Gate, type GateOptions } from './gate.ts';
import { addSafetyHeaders } from './headers.ts';
import { type MonitoringOptions, serveMonitoring } from './monitoring.ts';
import { visitorOf } from './visitor.ts';

export { VISITOR_HEADER } from './visitor.ts';

export type AppOptions = GateOptions & MonitoringOptions;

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
  /** The requests under way that may change something. */
  writes: ReadonlySet<IncomingMessage>;
}

/** A path can hold a code or a key, so logs and metrics know a request only by its route's pattern. */
const routeOf = (request: FastifyRequest): string => request.routeOptions.url ?? 'none';

/** Our routes name a refusal in one word. Fastify's own have a phrase. */
function reasonIn(answer: unknown): string | undefined {
  const reason = answer instanceof Object && 'error' in answer ? answer.error : undefined;
  return typeof reason === 'string' && /^[a-z][A-Za-z]*$/.test(reason) ? reason : undefined;
}

function observe(app: FastifyInstance, { logger, metrics }: Instruments): void {
  const reasons = new WeakMap<FastifyRequest, string | undefined>();
  const errors = new WeakMap<FastifyRequest, Error>();
  app.addHook('preSerialization', (request, reply, answer, done) => {
    if (reply.statusCode >= 400) reasons.set(request, reasonIn(answer));
    done(null, answer);
  });
  app.addHook('onError', (request, _reply, error, done) => {
    errors.set(request, error);
    done();
  });
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const line = { method: request.method, route: routeOf(request), status, ms: Math.round(elapsedTime) };
    const reason = reasons.get(request);
    metrics.countRequest(line, elapsedTime / 1000);
    if (status >= 400) metrics.countRefusal(reason ?? `http${status}`);
    if (status === 500) logger.error(line, `A request failed: ${errors.get(request)}`);
    else if (status >= 400) logger.info({ ...line, reason }, 'A request was refused.');
    else logger.debug(line, 'A request was answered.');
    done();
  });
}

function guard(app: FastifyInstance, gate: Gate, addressOf: GuardedApp['addressOf']): void {
  const admitted = new WeakSet<FastifyRequest>();
  app.addHook('onRequest', (request, reply, done) => {
    Object.defineProperty(request, 'ip', { value: addressOf(request.raw) });
    const barrier = gate.barrierTo(request.raw, request.ip, routeOf(request));
    if (!barrier) {
      admitted.add(request);
      return done();
    }
    const { status, detail } = BARRIERS[barrier];
    reply.headers(barrier === 'tooFast' ? { 'retry-after': 1 } : { connection: 'close' });
    reply.code(status).send({ error: barrier, detail });
  });
  app.addHook('onResponse', (request, reply, done) => {
    if (reply.statusCode === 429 && admitted.has(request)) gate.refund(request.ip, routeOf(request));
    done();
  });
}

function watchWrites({ server }: FastifyInstance): GuardedApp['writes'] {
  const writes = new Set<IncomingMessage>();
  server.prependListener('request', (request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') return;
    writes.add(request);
    response.once('close', () => writes.delete(request));
  });
  return writes;
}

/** An HTTP server whose every route, whoever adds it, has limits, origin checks and safety headers. */
export function makeApp(options: AppOptions, instruments: Instruments): GuardedApp {
  const { logger, health, metrics } = instruments;
  const app = fastify({ bodyLimit: 4096, forceCloseConnections: true, requestTimeout: 30_000 });
  const gate = new Gate(options, logger);
  const addressOf = (request: IncomingMessage): string => visitorOf(request, options);
  // Fastify answers a garbled URL before any hook runs.
  app.server.prependListener('request', (request, response) => addSafetyHeaders(request, response, options.publicUrl));
  guard(app, gate, addressOf);
  observe(app, instruments);
  serveMonitoring(app, options, health, metrics);
  const mayUpgrade = (request: IncomingMessage): boolean => {
    const barrier = gate.barrierTo(request, addressOf(request));
    if (barrier) metrics.countRefusal(barrier);
    return !barrier;
  };
  return { app, addressOf, mayUpgrade, writes: watchWrites(app) };
}
