import type { BatchPool, MatchPool } from '@inktrack/runner';
import { matchMaker } from 'colyseus';
import { Counter, Gauge, Histogram } from 'prom-client';
import type { Metrics } from './metrics.ts';

const OPEN_MATCHES = {
  live: 'Matches open on the live threads',
  batch: 'Unseen matches that are waiting or under way',
};

export function measureGame(metrics: Metrics, pools: { live: MatchPool; batch: BatchPool }): void {
  const registers = [metrics.registry];
  metrics.gauge('rooms', 'Open rooms, workbenches and meets', () => matchMaker.stats.local.roomCount);
  metrics.gauge('clients', 'Clients in rooms', () => matchMaker.stats.local.ccu);
  const matches = new Counter({
    name: 'inktrack_matches_total',
    help: 'Matches that ended, failed, or were refused for want of room',
    labelNames: ['kind', 'outcome'],
    registers,
  });
  for (const kind of ['live', 'batch'] as const) {
    const pool = pools[kind];
    const open = new Gauge({ name: `inktrack_${kind}_matches`, help: OPEN_MATCHES[kind], registers });
    pool.on('begun', () => open.inc());
    for (const outcome of ['ended', 'failed'] as const) pool.on(outcome, () => open.dec());
    for (const outcome of ['ended', 'failed', 'refused'] as const)
      pool.on(outcome, () => matches.inc({ kind, outcome }));
  }
  const lateness = new Histogram({
    name: 'inktrack_frame_lateness_seconds',
    help: 'How long after it was due each frame of a running match was ready',
    buckets: [0.005, 0.02, 0.05, 0.1, 0.25, 1],
    registers,
  });
  pools.live.on('frame', (lateMs) => lateness.observe(lateMs / 1000));
}
