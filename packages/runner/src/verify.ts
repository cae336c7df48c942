import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import type { Frame, Stage } from '@inktrack/protocol';
import { encodeBlock, engineOf, type Replay, readProof } from '@inktrack/protocol/replay';
import { engineFingerprint, loadEngine } from './assets.ts';
import { InputSchedule } from './input-schedule.ts';
import { outcomeOf } from './recorder.ts';

/** `state` is the physics and ink, `frames` what the replay shows of them, and `stage` its arena and robots. */
export type Verdict =
  | { verdict: 'same'; ticks: number; hash: string }
  | { verdict: 'differs'; tick: number; what: 'stage' | 'state' | 'frames' | 'result' }
  | { verdict: 'otherEngine'; engine: string; ours: string };

/** A host may hide a name after the match has begun, so names are no part of what is checked. */
const nameless = (stage: Stage): string =>
  JSON.stringify({ ...stage, seats: stage.seats.map(({ color, robot }) => [color, robot]) });

/** What a replay keeps of a frame: it rounds the poses and ink, and holds the events as JSON. */
const stored = (frame: Frame): unknown => [
  encodeBlock([{ ...frame, events: [] }]),
  JSON.parse(JSON.stringify(frame.events)),
];

/** Plays an exported match again, from its programs, seed and inputs, and holds it against the recording. */
export async function verifyReplay(replay: Replay): Promise<Verdict> {
  const engine = engineOf(replay);
  if (engine === undefined)
    throw new InputError(
      `${replay.fileName} is a shared replay. It plays, but holds no programs, so it cannot be verified. Use the host's export.`,
    );
  if (engine !== engineFingerprint()) return { verdict: 'otherEngine', engine, ours: engineFingerprint() };
  const { setup, inputs, checks } = readProof(replay);
  if (checks.length !== replay.lastTick)
    throw new InputError(`${replay.fileName} lacks some of its inputs, because its programs were too large to keep.`);

  const match = await Match.create(loadEngine(), setup);
  const schedule = new InputSchedule(inputs);
  const differs = (what: Extract<Verdict, { verdict: 'differs' }>['what']): Verdict => ({
    verdict: 'differs',
    tick: match.tick,
    what,
  });
  for (const recorded of replay.frames()) {
    while (match.tick < recorded.tick) {
      if (match.over || match.awaitsReferee) return differs('result');
      schedule.applyDue(match);
      match.step();
      if (match.check !== checks[match.tick - 1]) return differs('state');
    }
    if (match.awaitsReferee) schedule.applyDue(match);
    const frame = match.takeFrame();
    if (match.tick === 0 && nameless(match.keyframe().stage) !== nameless(replay.stage)) return differs('stage');
    if (!isDeepStrictEqual(stored(frame), stored(recorded))) return differs('frames');
    match.takePrintouts();
    match.takeInputs();
  }
  const outcome = outcomeOf(match);
  if (replay.outcome?.ending !== 'interrupted' && !isDeepStrictEqual(outcome, replay.outcome)) return differs('result');
  return { verdict: 'same', ticks: match.tick, hash: match.result().hash };
}
