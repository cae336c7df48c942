import type { Fit, Program } from '@inktrack/formats';
import type { Input, MatchEvent, MatchResult, MatchSetup, Printout, SeatHub, Stage } from '@inktrack/protocol';
import type { Outcome } from '@inktrack/protocol/replay';
import type { Recorded } from './recorder.ts';

export type Command =
  | { type: 'open'; setup: MatchSetup }
  | { type: 'start' }
  | { type: 'input'; input: Input }
  | { type: 'keyframe' }
  | { type: 'close' }
  | { type: 'check' | 'fit'; program: Program };

/** A keyframe shows the moment of the frame reported before it. Nothing follows those from `over` down. */
export type Report =
  | { type: 'frame'; bytes: Uint8Array; events: MatchEvent[]; printouts: Printout[]; hubs: SeatHub[] }
  | { type: 'keyframe'; bytes: Uint8Array }
  | { type: 'started'; stage: Stage }
  | { type: 'recorded'; recorded: Recorded }
  | { type: 'over'; result: MatchResult; outcome: Outcome; keyframe: Uint8Array }
  | { type: 'closed'; outcome: Outcome | undefined }
  | { type: 'failed'; cause: string }
  | { type: 'checked'; error: string | null }
  | { type: 'fitted'; fit: Fit };

/** `id` names the match, check or fit that a message is about. */
export type Addressed<Message> = Message & { id: number };
