// One FLL round on one table: what people do to it, and what it tells them.
import type { Findings, Inspected, Program, Start } from '@inktrack/formats';

/** What a technician does by hand. `thing` is a loose body's id. */
export type Handling =
  | { act: 'place'; place: Start }
  /** These attachments go on, and all others come off. */
  | { act: 'wear'; attachments: string[] }
  /** Puts it where the robot's attachment holds things, or else just ahead of the robot. It moves with the robot until the launch. */
  | { act: 'load'; thing: string }
  | { act: 'put'; thing: string; place: Start }
  /** Stops the program, and brings the robot back to where it was last launched from. Outside a home this costs a token. */
  | { act: 'fetch' };

/** What a referee does. A correction to null takes the last one back. */
export type Ruling =
  { act: 'pause' | 'resume' | 'confirm' } | { act: 'correct'; line: string; value: number | null; reason: string };

export type TableInput =
  | { kind: 'handle'; seat: number; handling: Handling }
  | { kind: 'launch'; seat: number; program: Program }
  | { kind: 'rule'; seat: number; by: string; ruling: Ruling };

/** How the technicians have left the loose things in home when the clock starts. */
export interface Preparation {
  put: { thing: string; place: Start }[];
  cargo: string[];
}

/** Why a launch or a handling did nothing. */
export const TABLE_REFUSALS = [
  'outsideLaunchArea',
  'robotNotHome',
  'thingNotHome',
  'placeNotHome',
  'otherHome',
  'blocked',
  'attachmentsClash',
  'noSuchLine',
  'notNow',
] as const;
export type TableRefusal = (typeof TABLE_REFUSALS)[number];

/** A line in the round's log. */
export type Note =
  /** Without an entry, a program that was already running drove off, as from its menu. */
  | { what: 'launch'; entry?: string }
  /** `forfeited` went to the referee. */
  | { what: 'interruption'; tokens: number; forfeited: string[] }
  | { what: 'refused'; why: TableRefusal }
  | { what: 'buzzer' }
  | { what: 'ruling'; by: string; ruling: Ruling };

/** `scoreOf` turns this into the score sheet. */
export interface TableState extends Findings {
  /** After the buzzer comes the referee's `review`. */
  phase: 'playing' | 'paused' | 'review' | 'confirmed';
  inspection: Inspected;
  launches: number;
  /** Whether the robot is wholly in a home, and whether it and its cargo are wholly in a launch area. */
  isHome: boolean;
  canLaunch: boolean;
  isRunning: boolean;
  /** Where a hand last put the robot, or where it last stood when it was handled. */
  place: Start;
  worn: string[];
  /** The loose things that are wholly in a home, and those of them that are loaded. */
  atHand: string[];
  cargo: string[];
  /** Where a hand last put each thing that it has moved. */
  put: Preparation['put'];
  forfeited: string[];
}

export type TableEvent =
  | { kind: 'table'; tick: number; seat: number; table: TableState }
  | { kind: 'note'; tick: number; seat: number; note: Note };

export const LONGEST_REASON = 200;
