export * from './code.ts';
export * from './controls.ts';
export type { Goal, Point } from './goal.ts';
export * from './lesson.ts';
export * from './limits.ts';
export * from './markup.ts';
