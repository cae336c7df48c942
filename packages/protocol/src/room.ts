import type { Program, Start } from '@inktrack/formats';
import type { HubView } from './hub.ts';
import type { Inspection } from './inspection.ts';
import type { ModeName, OutCause, Pace } from './match.ts';
import type { SeatRobot } from './robot-choice.ts';

export const ROOM_TYPE = 'arena';

/** No vowels, so a code spells no word, and nothing that looks like a digit. */
export const CODE_LETTERS = 'BCDFGHJKLMNPQRSTVWXZ';
export const CODE_LENGTH = 5;

/** A code as people type it, in any case and with spaces or dashes. */
export function tidyCode(typed: string): string {
  return typed.toUpperCase().replace(/[^A-Z0-9]/g, '');
}

export const LEAST_PLAYERS: Record<ModeName, number> = { tron: 2, 'team-tron': 3, sumo: 2, practice: 1, fll: 1 };

/** A workbench lists these among its arenas. */
export const SPARRING_MODES = ['tron', 'sumo'] as const satisfies ModeName[];

export const sparringMode = (arena: string): ModeName | undefined => SPARRING_MODES.find((mode) => mode === arena);

export const BOT_LEVELS = ['easy', 'medium', 'hard'] as const;
export type BotLevel = (typeof BOT_LEVELS)[number];

/** Only a workbench's match stands `ready`, until it is run. */
export type Phase = 'lobby' | 'ready' | 'countdown' | 'playing' | 'result';
/** `browser` is a program that runs on its player's computer. */
export const DRIVERS = ['program', 'browser', 'hand'] as const;
export type Driver = (typeof DRIVERS)[number];
export type ProgramState = 'starter' | 'own';

export interface SeatView {
  id: string;
  name: string;
  colorIndex: number;
  /** Empty for a person. */
  bot: BotLevel | '';
  connected: boolean;
  driver: Driver;
  program: ProgramState;
  /** Totals over the room's matches. */
  points: number;
  wins: number;
}

/** A robot in the current or last match. It stays listed even if its player leaves the room. */
export interface EntrantView {
  seatId: string;
  name: string;
  colorIndex: number;
  /** 0 until it is decided. */
  place: number;
  outCause: OutCause | '';
}

export const MOST_RIVALS = 7;

/** The id of the arena that a room's host has brought. */
export const OWN_ARENA = 'own';

/** All that decides a workbench's run, apart from the program and robot. */
export interface BenchSetup {
  /** An arena's id, or one of `SPARRING_MODES` for a match by its rules. */
  arena: string;
  /** Without one, the arena's own. */
  start: Start | null;
  rivals: BotLevel[];
  seed: number;
  /** Whether an arena's game is played by its rules. That takes a robot that is alone, and a program on the server. */
  scored?: boolean;
}

/** The room's slow state, which everyone in it sees. */
export interface RoomView extends Pace {
  phase: Phase;
  mode: ModeName;
  /** The arena for practice. The other modes make their own. */
  arena: string;
  arenas: { id: string; name: string }[];
  /** Whether programs may run in their players' browsers. */
  allowsBrowser: boolean;
  countdown: number;
  round: number;
  /** Names the replay of the current or last match. It is empty until one has started. */
  matchId: string;
  /** For the spectators' link, which gives no seat and does not reveal the code. */
  watchId: string;
  watchers: number;
  hostIsHere: boolean;
  seats: SeatView[];
  /** In the order of the match's seats. */
  entrants: EntrantView[];
}

/** Why the server refused something. Pages turn these into words. */
const REFUSALS = [
  'badMessage',
  'tooFast',
  'hostOnly',
  'wrongPhase',
  'noSeat',
  'needPlayers',
  'badName',
  'nameTaken',
  'roomFull',
  'noSuchRoom',
  'serverFull',
  'matchFailed',
  'programTooLarge',
  'arenaTooSmall',
  'arenaTooLarge',
  'watchOnly',
  'noSuchArena',
  'badStart',
  'notInBrowser',
  'notRecorded',
  'notOnStage',
  'restarting',
  'draining',
] as const;
export type Refusal = (typeof REFUSALS)[number];

export function isRefusal(text: string): text is Refusal {
  return REFUSALS.some((refusal) => refusal === text);
}

/** WebSocket close codes after which a page must not reconnect. */
export const CloseCode = { removed: 4101, openedElsewhere: 4102, flooding: 4103, serverStopped: 4104 } as const;

export interface Welcome {
  /** The secret that gets this device its role and seat back. */
  token: string;
  /** The room's join code, unless this device came by the spectators' link. */
  code: string | null;
  isHost: boolean;
  seatId: string | null;
  starter: string;
  /** The seat's program, once it is no longer the starter. */
  program: Program | null;
  robot: SeatRobot | null;
  /** Where other machines reach this server, if they can. */
  publicUrl: string | null;
}

export interface ServerMessages {
  welcome: Welcome;
  frame: Uint8Array;
  printout: { kind: 'print' | 'error'; text: string };
  /** The answer to a program: null if it was taken, or its syntax error, and the robot that the seat now has. */
  checked: { error: string | null; robot: SeatRobot };
  /** The player's own hub. It is null until their program has run in this match. */
  hub: { view: HubView | null };
  /** A new match has begun, so the player's print-outs and hub start empty. It comes before any of that match's. */
  cleared: Record<string, never>;
  inspection: Inspection;
  /** The player's browser is to start this program now, and name `run` in its calls. */
  runHere: { run: number; program: Program; seed: number };
  /** One for each call. Null means "not yet". */
  answers: { batch: number; answers: (number | null)[] };
  /** The answer to `bringArena`: null if it was taken, or why not. */
  arenaChecked: { error: string | null };
  /** Comes in place of `checked` if the robot that came with a program cannot be used. The seat keeps what it had. */
  robotRejected: { error: string };
  refused: { reason: Refusal };
}
