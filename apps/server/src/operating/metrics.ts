import { Gauge, Registry } from 'prom-client';

/** What one server tells Prometheus. */
export class Metrics {
  readonly registry = new Registry();

  /** A figure that is read whenever Prometheus asks. Its name gains `inktrack_`. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name: `inktrack_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await read());
      },
    });
  }
}
