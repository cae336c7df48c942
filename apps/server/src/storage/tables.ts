import type { Ending } from '@inktrack/protocol/replay';

/** JSON is stored as text, and times as ms since 1970. No column is a boolean: binding one aborts libsql. */
export interface Tables {
  matches: {
    id: string;
    mode: string;
    /** Practice expires. */
    purpose: 'practice' | 'contest';
    arena: string;
    started_at: number;
    last_tick: number;
    /** Null while the match runs, and for good if the server died first. */
    ending: Ending | null;
    seats: string;
    outcome: string | null;
    sketch: string;
  };
  /** The pieces of each replay file, in the file's own format. Its start has the tick -1. */
  chunks: { match_id: string; last_tick: number; shared: Uint8Array; proof: Uint8Array };
  /** `device` is the hash of a browser's secret, or names a class's host or player. */
  people: { device: string; match_id: string; role: 'host' | 'player'; seat: number | null };
  /** Pupils' saved work. `content` is deflated JSON with a `version`, and `spared` is 1 if other work took its place. */
  revisions: {
    device: string;
    slot: string;
    number: number;
    id: string;
    saved_at: number;
    spared: number;
    lines: number;
    bytes: number;
    content: Uint8Array;
  };
  /** Each `record` has a `version`, which also covers the files and events that belong to it. */
  classes: { id: string; code: string; record: string };
  /** What is too large for a record: programs, arenas and robots, as deflated JSON. */
  class_files: { class_id: string; name: string; content: Uint8Array };
  tournaments: { id: string; class_id: string; state: string; record: string };
  tournament_events: { tournament_id: string; number: number; event: string };
  meets: { id: string; record: string };
  /** A team's code, or the hash of the referees' key. */
  meet_doors: { door: string; meet_id: string };
  meet_files: { meet_id: string; name: string; content: Uint8Array };
  /** The live processes of a cluster. Each counts its `beats` up every second. */
  processes: { id: string; address: string; token: string; beats: number; is_draining: number };
  /** Which of them holds a class, a meet or a running match, by its id. */
  claims: { id: string; process_id: string; token: string };
}
