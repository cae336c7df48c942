// The rules that a host sets for a class's matches.
import type { Arena, Robot } from '@inktrack/formats';
import { ROOM_MODES, type RoomMode, type SensorName } from './match.ts';

export type ContestMode = Exclude<RoomMode, 'practice'>;
export const CONTEST_MODES = ROOM_MODES.filter((mode) => mode !== 'practice');

export interface Contest {
  mode: ContestMode;
  /** These three are null for the mode's own arena, the standard robot, and the mode's own length. */
  arena: Arena | null;
  robot: Robot | null;
  seconds: number | null;
  banned: SensorName[];
  /** In matches that are played live. */
  allowsHand: boolean;
}

/** A contest as pages see it, with only the names of its arena and robot. */
export interface ContestView extends Omit<Contest, 'arena' | 'robot'> {
  arena: string | null;
  robot: string | null;
}

export const FIRST_CONTEST: Contest = {
  mode: 'tron',
  arena: null,
  robot: null,
  seconds: null,
  banned: [],
  allowsHand: false,
};
