export * from './judge.ts';
export type { Shortfall, ShortfallOf } from './watcher.ts';
