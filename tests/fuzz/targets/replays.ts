// A replay is read as it is needed, so a seek may yet call it corrupt. `verify` gives a verdict or a clear error.
import assert from 'node:assert';
import { layOut, practiceSeason, standardRobot, surfacesOf, withStockAttachments } from '@inktrack/formats';
import { type Input, type MatchSetup, pointsInArena, Trails, USUAL_NOISE } from '@inktrack/protocol';
import { joined, Replay } from '@inktrack/protocol/replay';
import { playHeadless, type Verdict, verifyReplay } from '@inktrack/runner';
import { mutateReplay } from '../mutate-replay.ts';
import { DRIVING, fileAt } from '../samples.ts';
import { assertFinite, type Target, unlessRefused } from '../target.ts';

async function record(setup: Omit<MatchSetup, 'seed'>, inputs: Input[]): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  await playHeadless(
    { seed: 1, seconds: 0.4, ...setup },
    { inputs: inputs.map((input, i) => ({ tick: 4 * i, input })), record: (bytes) => pieces.push(bytes) },
  );
  return joined(pieces);
}

let recorded: Promise<Uint8Array[]> | undefined;

/** Between them, these have every kind of input. Only a new recording has this engine's fingerprint. */
function exported(): Promise<Uint8Array[]> {
  const [robot, program, seat] = [withStockAttachments(standardRobot()), DRIVING, 0];
  const entrants = ['A', 'B', 'C', 'D'].map((name, i) => ({ name, robot, program, team: i >> 1 }));
  const place = { x: -880, y: -430, heading: 10 };
  const technician = { name: 'A', robot, preparation: { put: [], cargo: [] } };
  recorded ??= Promise.all([
    record({ mode: 'practice', entrants: [{ name: 'A', robot, start: place, colorIndex: 3, banned: ['gps'] }] }, [
      { kind: 'steer', seat, forward: 1, turn: 0.3, pen: true },
      { kind: 'button', seat, button: 'left', down: true },
      { kind: 'robot', seat, robot },
      { kind: 'remote', seat, program },
      { kind: 'call', seat, call: { name: 'pen.setDown', values: [0, 1] } },
      { kind: 'release', seat },
      { kind: 'erase', seat },
      { kind: 'program', seat, program },
    ]),
    record({ mode: 'team-tron', entrants, closedAt: 0.3, outOnError: true }, []),
    record({ mode: 'fll', arena: practiceSeason(), entrants: [technician], noise: USUAL_NOISE }, [
      { kind: 'handle', seat, handling: { act: 'place', place } },
      { kind: 'handle', seat, handling: { act: 'wear', attachments: [robot.attachments?.[0].name ?? ''] } },
      { kind: 'launch', seat, program },
      { kind: 'handle', seat, handling: { act: 'fetch' } },
      { kind: 'rule', seat, by: 'Ref', ruling: { act: 'correct', line: 'tokens', value: 2, reason: 'Touched' } },
    ]),
  ]);
  return recorded;
}

function seek(replay: Replay, tick: number): void {
  const [stage, trails] = [replay.stageAt(tick), new Trails()];
  const { tracks } = replay.frameAt(tick);
  for (const op of replay.ink(-1, tick)) trails.apply(op);
  const surfaces = surfacesOf(stage.arena);
  for (const trail of trails.all) {
    assert(trail.seat in stage.seats, 'A trail is of no seat');
    assertFinite(pointsInArena(trail, surfaces), 'trail');
  }
  for (const { robot } of stage.seats) layOut(stage.robots[robot]);
  assertFinite([tracks, replay.frameAfter(tick)], 'frame');
}

export async function replay(): Promise<Target<Replay>> {
  const fixtures = [1, 2].map((version) => fileAt(`packages/protocol/fixtures/replay-v${version}.inkreplay`));
  const files = [...fixtures, ...(await exported())];
  return {
    make: (dice) => mutateReplay(dice, dice.pick(files)),
    parse: (input) => Replay.read(input, 'the replay'),
    async use(read) {
      for (const share of [1, 0, 0.5]) await unlessRefused(() => seek(read, Math.floor(share * read.lastTick)));
    },
  };
}

export async function verify(): Promise<Target<Verdict>> {
  const files = await exported();
  return {
    make: (dice) => mutateReplay(dice, dice.pick(files)),
    parse: (input) => verifyReplay(Replay.read(input, 'the replay')),
    use: (verdict) => assertFinite(verdict, 'verdict'),
  };
}
