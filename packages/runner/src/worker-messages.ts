import type { Program } from '@inktrack/formats';
import type { Input, MatchEvent, MatchResult, MatchSetup, Printout } from '@inktrack/protocol';

export type Command =
  | { type: 'open'; setup: MatchSetup }
  | { type: 'start' }
  | { type: 'input'; input: Input }
  | { type: 'keyframe' }
  | { type: 'close' }
  | { type: 'check'; program: Program };

/** A keyframe shows the moment of the frame reported before it. After 'over', 'failed' or 'checked', nothing follows. */
export type Report =
  | { type: 'frame'; bytes: Uint8Array; events: MatchEvent[]; printouts: Printout[] }
  | { type: 'keyframe'; bytes: Uint8Array }
  | { type: 'over'; result: MatchResult; keyframe: Uint8Array }
  | { type: 'failed'; cause: string }
  | { type: 'checked'; error: string | null };

/** `id` names the match or check that a message is about. */
export type Addressed<Message> = Message & { id: number };
