// What robots, arenas and device calls are for: a match that stays finite, and whose frames can be sent and stored.
import assert from 'node:assert';
import { type Arena, isSeason, PORTS, type Robot, scoreOf, standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import {
  DEVICE_CALLS,
  FrameDecoder,
  FrameEncoder,
  type MatchSetup,
  type RemoteCall,
  TICKS_PER_FRAME,
} from '@inktrack/protocol';
import { joined, Replay, replayEnd, replayStart } from '@inktrack/protocol/replay';
import { loadEngine, Recorder } from '@inktrack/runner';
import { DRIVING } from './samples.ts';
import { assertFinite, unlessRefused } from './target.ts';

export const openMatch = (setup: Omit<MatchSetup, 'seed'>): Promise<Match> =>
  Match.create(loadEngine(), { seed: 1, ...setup });

export function play(match: Match, ticks: number, beforeStep: () => void): void {
  const blocks: Uint8Array[] = [];
  const recorder = new Recorder(match, ({ block }) => blocks.push(block));
  const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
  decoder.decode(encoder.encode(recorder.firstFrame));
  while (match.tick < ticks && !match.over) {
    beforeStep();
    recorder.step();
    if (match.tick % TICKS_PER_FRAME !== 0 && !match.over) continue;
    const frame = recorder.takeFrame();
    assertFinite([frame, match.takeHubs(), match.seats[0].inspect({ values: true, beams: true })], 'shown');
    const [x] = decoder.decode(encoder.encode(frame)).tracks[0];
    assert(x === undefined || Math.abs(x - frame.tracks[0][0]) < 0.1, 'A viewer sees the robot elsewhere');
  }
  assertFinite(match.result(), 'result');
  const end = replayEnd(recorder.finish(), match.tick);
  const replay = Replay.read(joined([replayStart({ stage: recorder.stage }), ...blocks, end]), 'Its replay');
  assertFinite([...replay.frames()], 'replay');
}

export function call(match: Match, name: RemoteCall['name'], ...values: number[]): number {
  return match.apply({ kind: 'call', seat: 0, call: { name, values } });
}

const READINGS = ['color.rgb', 'ultrasonic.distance', 'force.travel', 'gyro.rate', 'beam.distance', 'motor.load'];

/** Runs every motor, and reads every sensor. */
async function practise(robot: Robot, arena: Arena | undefined, ticks: number): Promise<void> {
  const match = await unlessRefused(() => openMatch({ mode: 'practice', arena, entrants: [{ name: 'A', robot }] }));
  if (!match) return;
  match.apply({ kind: 'remote', seat: 0, program: DRIVING });
  call(match, 'pen.setDown', 0, 1);
  for (const port of PORTS.keys()) {
    call(match, 'motor.open', port, port === 0 ? -1 : 1, 1);
    call(match, 'motor.run', port, 900);
  }
  const names = Object.keys(DEVICE_CALLS).filter((name): name is RemoteCall['name'] => READINGS.includes(name));
  play(match, ticks, () => {
    if (match.tick % 10 !== 9) return;
    for (const name of names) for (const port of PORTS.keys()) assertFinite(call(match, name, port), name);
  });
}

export const playRobot = (robot: Robot): Promise<void> => practise(robot, undefined, 40);

export async function playArena(arena: Arena): Promise<void> {
  if (!isSeason(arena)) return practise(standardRobot(), arena, 20);
  const entrants = [{ name: 'A', robot: standardRobot(), program: DRIVING }];
  const match = await unlessRefused(() => openMatch({ mode: 'fll', arena, entrants }));
  if (!match?.table) return;
  play(match, 20, () => {
    if (match.tick === 12) match.apply({ kind: 'handle', seat: 0, handling: { act: 'fetch' } });
  });
  assertFinite(scoreOf(arena.game.sheet, match.table.state).total, 'score');
}
