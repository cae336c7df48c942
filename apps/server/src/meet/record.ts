// A meet as it is stored. `version` also covers its files.
import type { Program, Robot, Start } from '@inktrack/formats';
import type { Noise, Preparation, RobotSource, RoundResult, SavedPosition } from '@inktrack/protocol';

/** How a table stands when its clock starts. Without a place or attachments, the season and the robot say. */
export interface SetUp extends Preparation {
  place?: Start;
  worn?: string[];
}

export interface TeamRecord {
  id: string;
  name: string;
  code: string;
  results: RoundResult[];
  positions: SavedPosition[];
  setUp: SetUp;
  noise: Noise | null;
}

export interface MeetRecord {
  version: 1;
  id: string;
  name: string;
  /** Of the referees' key. */
  keyHash: string;
  /** The browsers that have refereed lately, each as the hash of its secret. Every round is in their libraries. */
  refereeDevices: string[];
  /** How many scrimmage rounds have started. */
  rounds: number;
  teams: TeamRecord[];
}

export interface ProjectFile {
  revision: number;
  program: Program;
}

export interface RobotFile {
  robot: Robot;
  source: RobotSource;
}

/** Where a file is missing, the meet has our season, the starter program or the standard robot. */
export const FILES = {
  season: 'season',
  project: (team: string) => `project ${team}`,
  robot: (team: string) => `robot ${team}`,
};

export const UNTOUCHED: SetUp = { put: [], cargo: [] };

/** All that leads to a meet, apart from its id. */
export const doorsOf = ({ keyHash, teams }: MeetRecord): string[] => [keyHash, ...teams.map(({ code }) => code)];

/** It hosts all the meet's matches, so that they can go with it. */
export const ownerOf = (id: string): string => `meet:${id}`;
