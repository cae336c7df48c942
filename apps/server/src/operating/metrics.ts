import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

let ofProcess: Registry | undefined;

/** These watch the process for good, so they are made once however many servers it starts. */
function processRegistry(): Registry {
  if (!ofProcess) {
    ofProcess = new Registry();
    collectDefaultMetrics({ register: ofProcess });
  }
  return ofProcess;
}

/** What one server tells Prometheus. No label holds anything that a visitor chose. */
export class Metrics {
  readonly registry = Registry.merge([processRegistry()]);

  private readonly requests = new Counter({
    name: 'inktrack_http_requests_total',
    help: 'Requests answered',
    labelNames: ['method', 'route', 'status'],
    registers: [this.registry],
  });

  private readonly durations = new Histogram({
    name: 'inktrack_http_request_duration_seconds',
    help: 'How long answers took',
    labelNames: ['route'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });

  private readonly refusals = new Counter({
    name: 'inktrack_refusals_total',
    help: 'Requests, sockets and messages refused',
    labelNames: ['reason'],
    registers: [this.registry],
  });

  countRequest({ method, route, status }: { method: string; route: string; status: number }, seconds: number): void {
    this.requests.inc({ method, route, status });
    this.durations.observe({ route }, seconds);
  }

  countRefusal(reason: string): void {
    this.refusals.inc({ reason });
  }

  /** A figure that is read whenever Prometheus asks. Its name gains `inktrack_`. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name: `inktrack_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        // One source that is down must not hide every other figure.
        this.set(
          await Promise.resolve()
            .then(read)
            .catch(() => Number.NaN),
        );
      },
    });
  }
}
