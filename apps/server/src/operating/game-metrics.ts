import type { BatchPool, MatchPool } from '@inktrack/runner';
import { matchMaker } from 'colyseus';
import type { Metrics } from './metrics.ts';

export function measureGame(metrics: Metrics, _pools: { pool: MatchPool; batch: BatchPool }): void {
  metrics.gauge('rooms', 'Open rooms, workbenches and meets', () => matchMaker.stats.local.roomCount);
  metrics.gauge('clients', 'Clients in rooms', () => matchMaker.stats.local.ccu);
}
