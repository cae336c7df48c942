import type { Fit, Program } from '@inktrack/formats';
import type {
  Input,
  Inspection,
  InspectorParts,
  LoggedInput,
  MatchEvent,
  MatchResult,
  MatchSetup,
  Pace,
  Printout,
  RemoteCall,
  SeatHub,
  Stage,
} from '@inktrack/protocol';
import type { Outcome } from '@inktrack/protocol/replay';
import type { ArenaVerdict } from './arena-trial.ts';
import type { Recorded } from './recorder.ts';

/** From a program that runs in a browser. Their answers name the same `batch`. */
export interface Calls {
  kind: 'calls';
  seat: number;
  batch: number;
  calls: RemoteCall[];
}

export type Command =
  | { type: 'open'; setup: MatchSetup }
  | { type: 'start' }
  | { type: 'input'; input: Input }
  | { type: 'calls'; calls: Calls }
  | { type: 'pace'; pace: Pace }
  | { type: 'step' | 'settle' }
  | { type: 'inspect'; seat: number; parts: InspectorParts }
  | { type: 'keyframe' }
  | { type: 'flush' }
  | { type: 'close'; withKeyframe: boolean }
  | { type: 'check' | 'fit'; program: Program }
  | { type: 'try'; text: string; name: string }
  | { type: 'play'; setup: MatchSetup; isRecorded: boolean; inputs: LoggedInput[] };

/** A keyframe shows the moment of the frame reported before it. Nothing follows those from `over` down. */
export type LiveReport =
  | {
      type: 'frame';
      tick: number;
      bytes: Uint8Array;
      events: MatchEvent[];
      printouts: Printout[];
      hubs: SeatHub[];
      /** How long after it was due it was ready, if the match's own clock asked for it. */
      lateMs?: number;
      /** When it is due, by `sharedNowMs`, if it was played ahead. */
      showAtMs?: number;
    }
  | { type: 'keyframe'; bytes: Uint8Array }
  | { type: 'inspection'; seat: number; inspection: Inspection }
  | { type: 'answers'; seat: number; batch: number; answers: (number | null)[] }
  | { type: 'started'; stage: Stage }
  | { type: 'recorded'; recorded: Recorded }
  | { type: 'over'; result: MatchResult; outcome: Outcome; keyframe: Uint8Array }
  | { type: 'closed'; outcome: Outcome | undefined; keyframe: Uint8Array | undefined }
  | { type: 'failed'; cause: string };

/** A match that was played as fast as it would go. `recorded` is all of it in one piece. */
export interface Played {
  result: MatchResult;
  /** Where each robot drove, as in `Recorded`. */
  trails: number[][];
  replay: { stage: Stage; recorded: Recorded; outcome: Outcome } | undefined;
}

export type Report =
  | LiveReport
  /** A live match's clock has begun to fall behind real time, or has caught up. */
  | { type: 'lateness'; isLate: boolean }
  | { type: 'checked'; error: string | null }
  | { type: 'fitted'; fit: Fit }
  | { type: 'tried'; verdict: ArenaVerdict }
  | { type: 'played'; played: Played };

/** `id` names the match, check or fit that a message is about. */
export type Addressed<Message> = Message & { id: number };
