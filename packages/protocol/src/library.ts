// What the HTTP routes for recorded matches answer.
import type { ModeName } from './match.ts';
import type { Ending } from './replay/contents.ts';

export interface MatchSummary {
  id: string;
  mode: ModeName;
  /** Sparring on a workbench is practice too. */
  purpose: 'practice' | 'contest';
  arena: string;
  /** In ms since 1970. */
  startedAt: number;
  /** As much as has been recorded. */
  seconds: number;
  /** Null while it runs. */
  ending: Ending | null;
  /** Only a finished match has places and scores. */
  seats: { name: string; color: string; place: number | null; score: number | null }[];
  /** The asker's part in it, and the seat that they had. */
  role: 'host' | 'player' | null;
  seat: number | null;
}

export interface ServedMatch extends MatchSummary {
  /** Where other machines reach the server, if it knows. */
  publicUrl: string | null;
}

export const LIBRARY_PAGE = 24;

export interface LibraryPage {
  matches: MatchSummary[];
  /** Asks for the next page, if there is one. */
  next: string | null;
  keepPracticeDays: number;
}

export const API_PROBLEMS = [
  'badMessage',
  'hostOnly',
  'noSuchMatch',
  'stillRunning',
  'tooFast',
  'storageFailed',
  'restarting',
] as const;
export type ApiProblem = (typeof API_PROBLEMS)[number];

/** Unless the server is told otherwise. */
export const KEEP_PRACTICE_DAYS = 30;
