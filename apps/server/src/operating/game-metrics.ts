// Measures the pools from outside, as their callers see them.
import { TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';
import type { BatchPool, MatchPool } from '@inktrack/runner';
import { matchMaker } from 'colyseus';
import { Counter, Gauge, Histogram } from 'prom-client';
import type { Metrics } from './metrics.ts';

const FRAME_MS = TICKS_PER_FRAME * TICK_MS;

function measureLive({ registry }: Metrics, pool: MatchPool, count: (outcome: string) => void): void {
  const registers = [registry];
  const open = new Gauge({ name: 'inktrack_live_matches', help: 'Matches open on the live threads', registers });
  const lateness = new Histogram({
    name: 'inktrack_frame_lateness_seconds',
    help: 'How much longer than its due each frame of a running match came after the one before',
    buckets: [0.005, 0.02, 0.05, 0.1, 0.25, 1],
    registers,
  });
  const openMatch = pool.open.bind(pool);
  pool.open = (setup, listener, extraWeight) => {
    let dueMs: number | undefined = FRAME_MS;
    let lastAt: number | undefined;
    const hear: typeof listener = (report) => {
      if (report.type === 'frame' && dueMs !== undefined) {
        const now = performance.now();
        if (lastAt !== undefined) lateness.observe(Math.max(0, now - lastAt - dueMs) / 1000);
        // A match that has not started can show a frame, with its clock at nought.
        lastAt = report.tick > 0 ? now : undefined;
      } else if (report.type === 'over' || report.type === 'closed' || report.type === 'failed') {
        open.dec();
        count(report.type === 'failed' ? 'failed' : 'ended');
      }
      listener(report);
    };
    const match = openMatch(setup, hear, extraWeight);
    if (!match) return void count('refused');
    open.inc();
    return {
      ...match,
      setPace(pace) {
        dueMs = pace.paused ? undefined : FRAME_MS / Math.min(1, pace.speed);
        lastAt = undefined;
        match.setPace(pace);
      },
    };
  };
}

function measureBatch({ registry }: Metrics, batch: Pick<BatchPool, 'play'>, count: (outcome: string) => void): void {
  const help = 'Unseen matches that are waiting or under way';
  const open = new Gauge({ name: 'inktrack_batch_matches', help, registers: [registry] });
  const play = batch.play.bind(batch);
  batch.play = (...order) => {
    const playing = play(...order);
    open.inc();
    playing
      .then(
        () => count('ended'),
        () => count('failed'),
      )
      .finally(() => open.dec());
    return playing;
  };
}

export function measureGame(metrics: Metrics, pools: { pool: MatchPool; batch: Pick<BatchPool, 'play'> }): void {
  metrics.gauge('rooms', 'Open rooms, workbenches and meets', () => matchMaker.stats.local.roomCount);
  metrics.gauge('clients', 'Clients in rooms', () => matchMaker.stats.local.ccu);
  const matches = new Counter({
    name: 'inktrack_matches_total',
    help: 'Matches that ended, failed, or were refused for want of room',
    labelNames: ['kind', 'outcome'],
    registers: [metrics.registry],
  });
  measureLive(metrics, pools.pool, (outcome) => matches.inc({ kind: 'live', outcome }));
  measureBatch(metrics, pools.batch, (outcome) => matches.inc({ kind: 'batch', outcome }));
}
