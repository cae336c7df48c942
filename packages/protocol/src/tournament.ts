// Tournaments as plain data. A bout is a tournament's appointment for one match. Entrants are named by their ids.
import type { ContestView } from './contest.ts';

export const FORMAT_NAMES = ['round-robin', 'knockout', 'heats', 'ladder'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** Which matches are played live, on the projector. The others run as fast as they can. */
export const SHOWINGS = ['none', 'final', 'all'] as const;
export type Showing = (typeof SHOWINGS)[number];

export const HEATS = { leastSize: 3, size: 8, legs: 3, mostLegs: 8 };

/** With its events, this decides a whole tournament. */
export interface TournamentPlan {
  format: FormatName;
  seed: number;
  entrants: string[];
  /** For heats: how many play in one at most, and how many matches each heat plays. */
  heatSize: number;
  legs: number;
}

/** Each list has an item for every side, in the order of their seats. */
export interface BoutResult {
  places: number[];
  /** Whether its program stopped with an error, which loses the match. */
  failed: boolean[];
  matchId: string | null;
}

export type TournamentEvent =
  | ({ kind: 'result'; bout: string } & BoutResult)
  | { kind: 'withdraw'; entrant: string }
  // On a ladder: a new entrant, or a new program.
  | { kind: 'challenge'; entrant: string; rivals: string[] };

export interface Bout {
  key: string;
  /** Both count from 0. A group is a pairing in a knockout, or a heat. */
  round: number;
  group: number;
  sides: string[];
  /** One is called off by a withdrawal. */
  state: 'due' | 'played' | 'off';
  result: BoutResult | null;
}

/** A pairing or a heat. */
export interface Group {
  round: number;
  group: number;
  /** Null is a place that is not filled yet, or that a bye leaves empty. A finished heat lists the best first. */
  members: (string | null)[];
  /** In a heat, for each member. */
  points: number[];
  /** Those who go on, or who win the final. Null until that is decided. */
  through: string[] | null;
  /** Why, if its matches did not decide it. */
  by: 'bye' | 'walkover' | 'lot' | null;
}

export interface TableRow {
  entrant: string;
  rank: number;
  rating: number;
  played: number;
  wins: number;
  draws: number;
  losses: number;
  points: number;
  isWithdrawn: boolean;
}

export interface TournamentSummary {
  id: string;
  /** Counts the class's tournaments from 1. */
  number: number;
  format: FormatName;
  contest: ContestView;
  /** In ms since 1970. */
  startedAt: number;
  shown: Showing;
  /** Whether its next match is to be played live. */
  isLive: boolean;
  state: 'running' | 'paused' | 'over' | 'stopped';
  played: number;
  /** Draws and withdrawals can still change it. */
  total: number;
  /** Their names, once it is over. */
  champions: string[];
  /** Whether it has paused itself, because a match could not be played or saved. */
  hasFault: boolean;
}

export interface TournamentView extends TournamentSummary {
  /** Whoever has been removed from the class has none. */
  names: Record<string, string>;
  standings: TableRow[];
  groups: Group[];
  bouts: Bout[];
  /** The keys of the bouts that are being played. */
  playing: string[];
}

/** Lower is better. A side whose program failed comes after every side whose program did not. */
export function ranksIn({ result }: Bout): number[] {
  return result?.places.map((place, seat) => place + (result.failed[seat] ? result.places.length : 0)) ?? [];
}

export function outcomeFor(bout: Bout, seat: number): 'win' | 'draw' | 'loss' {
  const ranks = ranksIn(bout);
  if (bout.result?.failed[seat] || ranks.some((rank) => rank < ranks[seat])) return 'loss';
  return ranks.filter((rank) => rank === ranks[seat]).length > 1 ? 'draw' : 'win';
}
