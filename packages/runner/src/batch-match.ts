import { type Engine, Match } from '@inktrack/match';
import { type LoggedInput, type MatchSetup, TICKS_PER_FRAME } from '@inktrack/protocol';
import { joined } from '@inktrack/protocol/replay';
import { InputSchedule } from './input-schedule.ts';
import { type Recorded, Recorder } from './recorder.ts';
import { TrailSketch } from './trail-sketch.ts';
import type { Played } from './worker-messages.ts';

function inOnePiece(pieces: Recorded[]): Recorded {
  const [block, proof] = [joined(pieces.map((piece) => piece.block)), joined(pieces.map((piece) => piece.proof))];
  return { ...pieces[pieces.length - 1], block, proof };
}

/** Plays a whole match as fast as it will go. */
export async function playWhole(
  engine: Engine,
  setup: MatchSetup,
  isRecorded: boolean,
  inputs: LoggedInput[],
): Promise<Played> {
  const match = await Match.create(engine, setup);
  const pieces: Recorded[] = [];
  const recorder = isRecorded ? new Recorder(match, (piece) => pieces.push(piece)) : undefined;
  const stepper = recorder ?? match;
  const schedule = new InputSchedule(inputs);
  const sketch = new TrailSketch(setup.entrants.length);
  while (!match.over) {
    for (let i = 0; i < TICKS_PER_FRAME && !match.over; i++) {
      schedule.applyDue(match);
      stepper.step();
    }
    sketch.add(stepper.takeFrame());
  }
  const outcome = recorder?.finish();
  const replay = recorder && outcome && { stage: recorder.stage, recorded: inOnePiece(pieces), outcome };
  return { result: match.result(), trails: sketch.trails(), replay };
}
