// A meet: a season, some teams with a table each, and their referees. This is what the server tells its pages.
import type { Fit, Program, Robot, Start } from '@inktrack/formats';
import type { HubView } from '../hub.ts';
import type { Noise } from '../noise.ts';
import type { Corrections } from '../robot-choice.ts';
import type { Refusal } from '../room.ts';
import type { Note, TableState } from './round.ts';
import type { Trial } from './trials.ts';

export const MEET_ROOM_TYPE = 'meet';
/** Rooms' codes have five letters, and classes' six. */
export const TEAM_CODE_LENGTH = 7;
export const MEET_LIMITS = {
  teams: 16,
  peopleInTeam: 12,
  referees: 8,
  positions: 24,
  presses: 12,
  results: 50,
  rulings: 500,
} as const;

/** What `POST /api/meets` and `POST /api/meets/find` answer. `key` is the referees' secret. */
export interface MeetDoor {
  id: string;
  name: string;
  role: 'referee' | 'member' | 'spectator';
  /** The team that a member's code is for. */
  team?: string;
  key?: string;
}

export interface PersonView {
  id: string;
  name: string;
  /** Into `SEAT_COLORS`. */
  colorIndex: number;
  isReferee: boolean;
  /** The team that they work with. A referee may have one too. */
  team: string | null;
  /** The table that they are looking at. */
  looksAt: string | null;
}

/** `ready` lasts until the countdown. After the buzzer comes the referee's `review`. */
export type TablePhase = 'ready' | 'countdown' | 'playing' | 'paused' | 'review' | 'confirmed';

export interface RoundResult {
  score: number;
  matchId: string;
  /** Which of the meet's scrimmage rounds it was, from 1. */
  round: number;
}

export interface TeamView {
  id: string;
  name: string;
  /** For referees and the team itself. */
  code: string | null;
  phase: TablePhase;
  /** As it stands. Null while its table is ready. */
  score: number | null;
  /** Its confirmed scrimmage rounds. Practice does not count. */
  results: RoundResult[];
  /** By best round, then second and third best. Null until it has played. */
  rank: number | null;
  inScrimmage: boolean;
  /** Whether it has chosen a program to launch as the clock starts. */
  isArmed: boolean;
}

export interface SavedPosition {
  name: string;
  place: Start;
  worn: string[];
}

/** The table that a page is looking at. */
export interface TableView {
  team: string;
  phase: TablePhase;
  countdown: number;
  /** Whether it is hurrying to the buzzer. */
  isSkipping: boolean;
  /** Null for a moment, while a match opens. */
  state: TableState | null;
  /** The latest fifty. Refusals are told to the technician, and are not among them. */
  notes: { tick: number; note: Note }[];
  /** Names the replay, once the round has started. */
  matchId: string | null;
  /** Whose hands are on the robot. They may have lost their connection, and are then not among the `people`. */
  control: { id: string; name: string } | null;
  /** The ids of those who have asked for control. */
  askers: string[];
  /** The file that launches as the clock starts. For the team and referees. */
  armed: string | null;
  /** That of the round, or of the next one. */
  noise: Noise | null;
  /** Whether this page may pause, correct and confirm. In practice a team referees itself, unless a referee is watching. */
  mayRule: boolean;
  /** For the team. */
  positions: SavedPosition[];
}

export interface MeetView {
  id: string;
  name: string;
  /** Null for a spectator. */
  me: PersonView | null;
  people: PersonView[];
  spectators: number;
  teams: TeamView[];
  table: TableView | null;
  /** While it is `called`, teams get ready. It is `playing` until the last table is confirmed. */
  scrimmage: { round: number; phase: 'called' | 'playing' | 'done'; noise: Noise | null } | null;
  /** Where other machines reach this server, if they can. */
  publicUrl: string | null;
}

/** The files that changed, with null for one that is gone. */
export interface ProjectChange {
  entry: string;
  files: Record<string, string | null>;
}

export type RobotSource =
  { kind: 'standard' } | { kind: 'fitted'; fit: Fit; corrections: Corrections } | { kind: 'file'; name: string };

/** On the table in mm, or in a file of the project. */
export type Pointer = { x: number; y: number } | { path: string; line: number } | null;

export interface TrialsView {
  /** Counts the team's batches. */
  batch: number;
  entry: string;
  count: number;
  state: 'running' | 'done' | 'stopped' | 'failed';
  /** The replay of the worst so far, once the batch has ended. */
  worst: { seed: number; matchId: string } | null;
}

export type MeetRefusal =
  | Refusal
  | 'noSuchMeet'
  | 'refereeOnly'
  | 'teamOnly'
  | 'notInControl'
  | 'inScrimmage'
  | 'roundUnderWay'
  | 'tooManyRulings'
  | 'tooManyTeams'
  | 'tooManyPositions'
  | 'notSaved';

export interface MeetServerMessages {
  /** The token gets this page its place back, and with it control of the robot. */
  welcome: { token: string };
  view: MeetView;
  /** The season as a file, on arrival and whenever it changes. Its `game` has the sheet for `scoreOf`. */
  season: { text: string };
  /** Of the table that the page is looking at. */
  frame: Uint8Array;
  clock: { tick: number };
  refused: { reason: MeetRefusal };
  /** What is wrong with a file or a program, in the words of the parser or of Python. */
  rejected: { what: 'season' | 'robot' | 'program' | 'trials'; error: string };

  // The rest go to a team alone, and all but `edited`, `pointer` and `declined` also to one who joins it.
  /** Each change to the project adds one to its revision. It comes ahead of the view, so it says whose it is, and who `you` are. */
  project: { revision: number; program: Program; team: string; you: string };
  /** It also goes to its author, as the sign that it was taken and stored. */
  edited: ProjectChange & { revision: number; by: string };
  robot: { robot: Robot; source: RobotSource };
  pointer: { person: string; pointer: Pointer };
  /** A handling or launch did nothing. */
  declined: { note: Extract<Note, { what: 'refused' }> };
  printout: { kind: 'print' | 'error'; text: string };
  hub: { view: HubView | null };
  /** A new round or a new launch: print-outs start empty. */
  cleared: Record<string, never>;
  /** `trials` are those of this batch that the page has not had yet. */
  trials: TrialsView & { trials: Trial[] };
}
