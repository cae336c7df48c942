import type { Arena, Program, Robot, Start } from '@inktrack/formats';
import type { RemoteCall } from './device-calls.ts';
import type { Preparation, TableInput, TableState } from './fll/round.ts';
import type { HubButton } from './hub.ts';
import type { Noise } from './noise.ts';

/** Those that a room can play. An FLL round needs a meet. */
export const ROOM_MODES = ['tron', 'team-tron', 'sumo', 'practice'] as const;
export type RoomMode = (typeof ROOM_MODES)[number];

export const MODE_NAMES = [...ROOM_MODES, 'fll'] as const;
export type ModeName = (typeof MODE_NAMES)[number];

/** What a host can ban. `beam` is the laser and the lidar, and `gyro` is also the hub's own. */
export const SENSOR_NAMES = ['scanner', 'color', 'ultrasonic', 'gyro', 'force', 'gps', 'beam', 'radio'] as const;
export type SensorName = (typeof SENSOR_NAMES)[number];

export interface Entrant {
  name: string;
  /** Its place in the list of seat colours. Without one, its team's number. A team has its first robot's. */
  colorIndex?: number;
  robot: Robot;
  /** Without one, the robot is driven by hand, or in an FLL round waits for its launch. */
  program?: Program;
  start?: Start;
  /** Its side, counted from 0, in a mode that has teams. Either every entrant has one, or none has. */
  team?: number;
  /** A program that reads one of these stops with an error that says so. */
  banned?: SensorName[];
  preparation?: Preparation;
}

/** With the inputs, this decides a whole match. */
export interface MatchSetup {
  mode: ModeName;
  seed: number;
  entrants: Entrant[];
  /** These two default to the mode's own. */
  arena?: Arena;
  seconds?: number;
  /** When the boundary has shrunk to nothing, in seconds, if not at the mode's own time. */
  closedAt?: number;
  /** Puts a robot whose program has failed out, at the next whole second. */
  outOnError?: boolean;
  /** Without it, every robot is exact. */
  noise?: Noise;
  /** An FLL round that has a referee waits at the buzzer until they confirm it. */
  refereed?: boolean;
}

/** `forward` and `turn` run from -1 to 1. */
export interface Steering {
  forward: number;
  turn: number;
  pen: boolean;
}

/** An outside influence on a running match. `seat` counts the entrants from 0. */
export type Input =
  | ({ kind: 'steer'; seat: number } & Steering)
  | { kind: 'button'; seat: number; button: HubButton; down: boolean }
  | { kind: 'program'; seat: number; program: Program }
  | { kind: 'robot'; seat: number; robot: Robot }
  | { kind: 'erase'; seat: number }
  // A program that runs in a browser: its start, each of its calls, and its end.
  | { kind: 'remote'; seat: number; program: Program }
  | { kind: 'call'; seat: number; call: RemoteCall }
  | { kind: 'release'; seat: number; failed?: boolean }
  | TableInput;

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

/** How fast a match's clock runs. It changes nothing in the match itself. */
export interface Pace {
  speed: number;
  paused: boolean;
}

export interface LoggedInput {
  tick: number;
  input: Input;
}

export const OUT_CAUSES = ['ink', 'boundary', 'idle', 'fell', 'ring', 'error'] as const;
export type OutCause = (typeof OUT_CAUSES)[number];

export type ProgramStatus = 'running' | 'done' | 'error';

/** What a program said. It is for its author's eyes only. */
export interface Printout {
  seat: number;
  kind: 'print' | 'error';
  text: string;
}

export interface Standing {
  place: number;
  score: number;
  /** In seconds. */
  outAt: number | null;
  outCause: OutCause | null;
}

export interface RobotResult extends Standing {
  name: string;
  status: ProgramStatus;
  error: string | null;
  x: number;
  y: number;
  heading: number;
  travelled: number;
  ink: number;
}

export interface MatchResult {
  seconds: number;
  hash: string;
  robots: RobotResult[];
  /** How an FLL round stands. */
  table?: TableState;
}

/** Bright enough for a colour sensor on Tron's dark floor, and strong enough to show on a white one. */
export const SEAT_COLORS: readonly string[] = [
  '#19c8ff',
  '#ff8a1f',
  '#4be04b',
  '#ff4fd8',
  '#ffd91f',
  '#8f7bff',
  '#ff4d4d',
  '#1fe0b8',
  '#4d8dff',
  '#b8e61f',
  '#ff8fb0',
  '#c75cff',
  '#e0a860',
  '#7fd6c2',
  '#ff6a3d',
  '#9fb4ff',
  '#00a3c4',
  '#d97a00',
  '#2fb56b',
  '#d63fa0',
  '#c9b400',
  '#6a5cff',
  '#e0627a',
  '#66e8e8',
  '#3fa0e0',
  '#8fbf4d',
  '#e0a0e8',
  '#a070d0',
  '#f0c890',
  '#90e890',
  '#d08060',
  '#8098c0',
];
