import type { Fit, Program } from '@inktrack/formats';
import { fitRobot, Match } from '@inktrack/match';
import {
  type LoggedInput,
  type MatchResult,
  type MatchSetup,
  type Note,
  type RobotResult,
  TICKS_PER_FRAME,
} from '@inktrack/protocol';
import { replayEnd, replayStart } from '@inktrack/protocol/replay';
import { loadEngine } from './assets.ts';
import { InputSchedule } from './input-schedule.ts';
import { Recorder } from './recorder.ts';

/** With no replay to make, frames are only taken so that their changes do not pile up. */
const TICKS_PER_UNSEEN_FRAME = 1000;

export interface HeadlessResult extends MatchResult {
  robots: (RobotResult & { output: string })[];
  /** An FLL round's log. */
  notes?: { tick: number; note: Note }[];
}

export interface HeadlessOptions {
  inputs?: LoggedInput[];
  /** Gets an exported replay of the match, piece by piece. */
  record?: (bytes: Uint8Array) => void;
}

export function fitProgram(program: Program): Fit {
  return fitRobot(loadEngine().python, program);
}

function startRecording(match: Match, record: (bytes: Uint8Array) => void): Recorder {
  const recorder = new Recorder(match, ({ proof, block }) => {
    record(proof);
    record(block);
  });
  record(replayStart({ stage: recorder.stage }));
  return recorder;
}

/** Plays a whole match on this thread, as fast as it will go. `watchesButtons` tells which programs have read theirs. */
export async function playHeadless(
  setup: MatchSetup,
  { inputs = [], record }: HeadlessOptions = {},
): Promise<{ result: HeadlessResult; watchesButtons: boolean[] }> {
  const match = await Match.create(loadEngine(), setup);
  const schedule = new InputSchedule(inputs);
  const recorder = record && startRecording(match, record);
  const stepper = recorder ?? match;
  const outputs = setup.entrants.map(() => '');
  const events = [...(recorder?.firstFrame.events ?? [])];
  while (!match.over) {
    schedule.applyDue(match);
    stepper.step();
    if (match.over || match.tick % (recorder ? TICKS_PER_FRAME : TICKS_PER_UNSEEN_FRAME) === 0) {
      events.push(...stepper.takeFrame().events);
      for (const { seat, kind, text } of match.takePrintouts()) if (kind === 'print') outputs[seat] += text;
    }
  }
  if (recorder) record(replayEnd(recorder.finish(), match.tick));
  const notes = events.flatMap((event) => (event.kind === 'note' ? [{ tick: event.tick, note: event.note }] : []));
  const result = { ...match.result(), ...(match.table && { notes }) };
  return {
    result: { ...result, robots: result.robots.map((robot, i) => ({ ...robot, output: outputs[i] })) },
    watchesButtons: match.seats.map(({ robot }) => robot.hub.buttons.watched),
  };
}
