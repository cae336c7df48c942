// What the HTTP routes for classes answer. docs/class-api.md lists them.
import type { Program } from '@inktrack/formats';
import type { ContestView } from './contest.ts';
import type { OutCause } from './match.ts';
import type { TournamentSummary } from './tournament.ts';
import type { Draft } from './work.ts';

/** One letter more than a room's, so a code tells which it is. */
export const CLASS_CODE_LENGTH = 6;
/** For a recovery code or a team's invitation. */
export const PASS_LENGTH = 8;
/** A host's or pupil's secret starts like this, and a browser's own never does. */
export const KEY_PREFIX = 'key-';
export const CLASS_EXTENSION = '.inkclass';

export const CLASS_LIMITS = {
  nameLength: 60,
  pupils: 100,
  teamSize: 10,
  bots: 32,
  tournaments: 100,
  /** In one tournament. */
  matches: 2016,
  ladderMatches: 6000,
  rosterBytes: 200_000,
  /** Every match of a tournament stores its programs, arena and robot. */
  programBytes: 200_000,
  arenaBytes: 500_000,
  fileBytes: 250_000_000,
  recoveryDays: 14,
  invitationMinutes: 60,
};

/** What a class's door gives to whoever comes through it. */
export interface Admission {
  classId: string;
  className: string;
  key: string;
  /** Null for the host. */
  pupilName: string | null;
}

/** What anyone with the code may know. */
export interface Doorplate {
  id: string;
  name: string;
  isLocked: boolean;
  /** The roster's names that nobody has taken yet. */
  waiting: string[];
}

/** How a program's trial went. */
export interface Verdict {
  /** The traceback. */
  error: string | null;
  outCause: OutCause | null;
  /** When the robot went out, or the trial ended. */
  seconds: number;
}

export interface HandInView {
  /** In ms since 1970. */
  at: number;
  /** Null while it is being tried. */
  verdict: Verdict | null;
}

export interface PupilView {
  id: string;
  name: string;
  /** False for a name on the roster that nobody has taken. */
  hasJoined: boolean;
  isHere: boolean;
}

/** One who hands in a program and enters tournaments: a pupil alone, or a team. */
export interface PlayerView {
  id: string;
  name: string;
  isTeam: boolean;
  pupils: PupilView[];
  handIn: HandInView | null;
  /** Leads to the workbench that they used last, while it is open. */
  watchId: string | null;
}

export interface HandoutsView {
  /** `at` tells one starter from the next. */
  starter: { name: string; at: number } | null;
  lesson: { id: string; title: string } | null;
  arena: string | null;
}

/** The ids by which a pupil's workbench asks for their class's arenas. */
export const CLASS_ARENAS = { contest: 'class:contest', handout: 'class:handout' };

interface SharedView {
  id: string;
  name: string;
  isLocked: boolean;
  isFrozen: boolean;
  contest: ContestView;
  handouts: HandoutsView;
  /** The newest first. */
  tournaments: TournamentSummary[];
  /** The room in which a live tournament is played. `isMine` if the asker has a robot in its match. */
  stage: { watchId: string; tournamentId: string; isPlaying: boolean; isMine: boolean } | null;
}

export interface DeskView extends SharedView {
  role: 'host';
  code: string;
  players: PlayerView[];
  /** The server's arenas. */
  arenas: { id: string; name: string }[];
  publicUrl: string | null;
}

export interface PupilsView extends SharedView {
  role: 'pupil';
  pupilId: string;
  player: PlayerView;
}

export type ClassView = DeskView | PupilsView;

export interface PlayerCode {
  handedIn: Program | null;
  /** What they saved last, on the workbench or in a lesson. */
  working: (Draft & { savedAt: number }) | null;
}

export interface RosterLine {
  name: string;
  team: string | null;
}

export interface RosterReport {
  added: RosterLine[];
  /** Those who were in the class already. */
  known: string[];
}

export const CLASS_PROBLEMS = [
  'badMessage',
  'tooFast',
  'storageFailed',
  'hostOnly',
  'pupilsOnly',
  'badKey',
  'wrongPassword',
  'noSuchClass',
  'noSuchPupil',
  'noSuchTournament',
  'noSuchLesson',
  'noSuchArena',
  'noTeam',
  'tooManyGuesses',
  'wrongPass',
  'badName',
  'badClassName',
  'pupilTaken',
  'teamTaken',
  'needsTeamPass',
  'classLocked',
  'classFull',
  'teamFull',
  'frozen',
  'handInTooLarge',
  'fileTooLarge',
  'badFile',
  'unplayable',
  'needEntrants',
  'tooManyMatches',
  'tooManyTournaments',
  'stageBusy',
  'tournamentOver',
  'serverFull',
  'restarting',
] as const;
export type ClassProblem = (typeof CLASS_PROBLEMS)[number];
