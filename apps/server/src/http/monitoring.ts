// The routes for load balancers and Prometheus.
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { Health } from '../operating/health.ts';
import type { Metrics } from '../operating/metrics.ts';
import { hashOf } from '../secrets.ts';
import { hostNameOf, type Names } from './origins.ts';
import { saysItWasForwarded } from './visitor.ts';

const LOOPBACK = /^(localhost|::1|(::ffff:)?127(\.\d+){3})$/;

export interface MonitoringOptions extends Names {
  /** Whoever bears it may read the metrics. Without one, only this machine may. */
  metricsToken?: string;
}

function mayReadMetrics(request: IncomingMessage, options: MonitoringOptions): boolean {
  const { metricsToken, publicUrl, behindProxy, isPeer } = options;
  if (metricsToken) {
    const given = request.headers.authorization?.replace(/^Bearer /i, '') ?? '';
    return timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(metricsToken)));
  }
  // A proxy on this machine makes everyone look local, unless it is known to say whom it speaks for.
  if ((publicUrl && !behindProxy) || saysItWasForwarded(request) || isPeer?.(request)) return false;
  return [request.socket.remoteAddress, hostNameOf(request)].every((each) => LOOPBACK.test(each ?? ''));
}

export function serveMonitoring(
  app: FastifyInstance,
  options: MonitoringOptions,
  health: Health,
  metrics: Metrics,
): void {
  app.get('/healthz', async (_request, reply) => {
    const report = await health.report();
    reply.header('cache-control', 'no-store');
    return report.ok ? { ok: true } : reply.code(503).send(report);
  });

  app.get('/metrics', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!mayReadMetrics(request.raw, options))
      return reply.code(403).send({ error: 'notPublic', detail: 'Send INKTRACK_METRICS_TOKEN as a bearer token.' });
    return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
}
