export * from './attachments.ts';
export * from './bioglow.ts';
export type { Game } from './game.ts';
export * from './inspection.ts';
export * from './mechanisms.ts';
export * from './practice-season.ts';
export * from './scoring.ts';
export * from './sheet.ts';
export * from './table.ts';
