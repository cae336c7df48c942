import { type Engine, Match } from '@inktrack/match';
import { type MatchSetup, TICKS_PER_FRAME } from '@inktrack/protocol';
import { joined } from '@inktrack/protocol/replay';
import { type Recorded, Recorder } from './recorder.ts';
import type { Played } from './worker-messages.ts';

function inOnePiece(pieces: Recorded[]): Recorded {
  const [block, proof] = [joined(pieces.map((piece) => piece.block)), joined(pieces.map((piece) => piece.proof))];
  return { ...pieces[pieces.length - 1], block, proof };
}

/** Plays a whole match as fast as it will go. */
export async function playWhole(engine: Engine, setup: MatchSetup, isRecorded: boolean): Promise<Played> {
  const match = await Match.create(engine, setup);
  const pieces: Recorded[] = [];
  const recorder = isRecorded ? new Recorder(match, (piece) => pieces.push(piece)) : undefined;
  const stepper = recorder ?? match;
  while (!match.over) {
    for (let i = 0; i < TICKS_PER_FRAME && !match.over; i++) stepper.step();
    stepper.takeFrame();
  }
  const outcome = recorder?.finish();
  const replay = recorder && outcome && { stage: recorder.stage, recorded: inOnePiece(pieces), outcome };
  return { result: match.result(), replay };
}
