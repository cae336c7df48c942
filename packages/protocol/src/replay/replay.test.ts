import { readFileSync } from 'node:fs';
import { LIMITS } from '@inktrack/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitReader, BitWriter } from '../bits.ts';
import { replayFile, replayPieces, stageWith } from '../testing/index.ts';
import { ChunkType, chunk, joined, packJson, signature, word } from './chunks.ts';
import { encodeBlock, engineOf, ProofWriter, Replay, ReplayError, readProof } from './index.ts';
import { readInk } from './ink-coding.ts';
import { LARGEST, readSeries, writeSeries } from './series.ts';

const STAGE = stageWith(['Zoë 🤖', '<b>']);
const steps = (limit, perUnit) => fc.integer({ min: -limit * perUnit, max: limit * perUnit }).map((n) => n / perUnit);
const mm = steps(20_000, 10);
const track = fc.oneof(
  fc.constant([]),
  fc
    .tuple(mm, mm, mm, ...Array(4).fill(steps(1, 4096)), fc.array(steps(2e6, 1), { maxLength: 3 }))
    .map((parts) => parts.flat()),
);
const pen = fc.constantFrom(0, 1, 4);
const lasting = fc.oneof(
  fc.record({
    op: fc.constant('start'),
    pen,
    u: mm,
    v: mm,
    surface: fc.constant(0),
    color: fc.nat(0xffffff),
    widthMm: steps(50, 10).map(Math.abs),
  }),
  fc.record({ op: fc.constantFrom('corner', 'end'), pen, u: mm, v: mm }),
  fc.record({ op: fc.constant('erase'), seat: fc.nat(1) }),
);
const tips = fc
  .uniqueArray(fc.record({ op: fc.constant('tip'), pen, u: mm, v: mm }), { selector: (tip) => tip.pen })
  .map((all) => all.toSorted((a, b) => a.pen - b.pen));
const out = { kind: 'out', tick: 3, seat: 1, cause: 'ink', inkOf: 0, place: 2, at: [1, -2, 3] };
const frames = fc
  .array(
    fc.record({
      boundaryMm: mm.map(Math.abs),
      tracks: fc.tuple(track, track),
      ink: fc.tuple(fc.array(lasting, { maxLength: 3 }), tips).map((parts) => parts.flat()),
      events: fc.constantFrom([], [out]),
    }),
    { minLength: 1, maxLength: 25, size: 'max' },
  )
  .map((drafts) => drafts.map((draft, i) => ({ ...draft, tick: 5 * i })));
const blockFrames = fc.integer({ min: 1, max: 10 });

/** The segments that these operations leave, the lowest first. */
function segmentsOf(ops) {
  let segments = [];
  const open = new Map();
  const begin = (which, segment) => {
    segments.push(segment);
    open.set(which, segment);
  };
  for (const { op, u, v, ...rest } of ops) {
    const segment = open.get(rest.pen);
    if (op === 'erase') segments = segments.filter(({ look }) => Math.floor(look.pen / LIMITS.pens) !== rest.seat);
    else if (op === 'start') begin(rest.pen, { look: rest, from: [u, v], to: [u, v] });
    else if (segment) {
      segment.to = [u, v];
      if (op === 'corner') begin(rest.pen, { look: segment.look, from: [u, v], to: [u, v] });
      if (op === 'end') open.delete(rest.pen);
    }
  }
  return segments;
}

/** A real pen ends its stroke before it starts another. */
const tidily = (drafts) =>
  drafts.map((frame) => ({
    ...frame,
    ink: frame.ink.flatMap((op) => (op.op === 'start' ? [{ op: 'end', pen: op.pen, u: 0, v: 0 }, op] : [op])),
  }));

function faultOf(bytes) {
  try {
    const replay = Replay.read(bytes, 'x.inkreplay');
    Array.from(replay.frames());
    Array.from(replay.ink(-1, replay.lastTick));
    return 'none';
  } catch (error) {
    if (!(error instanceof ReplayError)) throw error;
    return error.fault;
  }
}

test('a series comes back whole, however it jumps', () => {
  const value = fc.oneof(fc.integer({ min: -LARGEST, max: LARGEST }), fc.constantFrom(0, LARGEST, -LARGEST));
  fc.assert(
    fc.property(fc.array(value), (series) => {
      const writer = new BitWriter();
      writeSeries(writer, series);
      expect(readSeries(new BitReader(writer.take()), series.length)).toEqual(series);
    }),
  );
});

test('frames and the stage come back as they were recorded', () => {
  fc.assert(
    fc.property(frames, blockFrames, (recorded, size) => {
      const replay = Replay.read(replayFile(STAGE, recorded, size), 'x');
      expect([replay.stage, ...replay.frames()]).toEqual([STAGE, ...recorded]);
    }),
  );
});

test('any chain of seeks finds the right frames, and leaves the ink that playing straight through does', () => {
  fc.assert(
    fc.property(frames.map(tidily), blockFrames, fc.array(fc.nat(130), { minLength: 1 }), (recorded, size, ticks) => {
      const replay = Replay.read(replayFile(STAGE, recorded, size), 'x');
      const drawn = [];
      let before = -1;
      for (const tick of ticks.toSorted((a, b) => a - b)) {
        const passed = recorded.filter((frame) => frame.tick <= tick);
        drawn.push(...replay.ink(before, tick));
        before = tick;
        expect([replay.frameAt(tick), replay.frameAfter(tick)]).toEqual([passed.at(-1), recorded[passed.length]]);
        expect(segmentsOf(drawn)).toEqual(segmentsOf(passed.flatMap(({ ink }) => ink)));
      }
    }),
  );
});

test('a replay that is still growing can be read, and extended', () => {
  const [start, first, second, end] = replayPieces(STAGE, Array(4).fill({ tracks: [[], []] }), 2);
  const replay = Replay.readSoFar(joined([start, first]), 'x');
  expect([replay.lastTick, replay.outcome]).toEqual([5, undefined]);
  replay.extend(joined([second, end]));
  expect([replay.lastTick, replay.outcome.ending]).toEqual([15, 'stopped']);
});

describe('a damaged file says what is wrong with it', () => {
  const [sample] = fc.sample(
    frames.filter(({ length }) => length > 12),
    1,
  );
  const pieces = replayPieces(STAGE, sample, 4);
  const whole = joined(pieces);

  test('cut anywhere, it is cut off', () => {
    expect(faultOf(whole)).toBe('none');
    const faults = new Set(Array.from(whole, (_, length) => faultOf(whole.subarray(0, length))));
    expect([...faults]).toEqual(['cutOff']);
  });

  test('with any byte changed, it is corrupt, unless it no longer even starts like a replay', () => {
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
        expect(faultOf(whole.with(at, whole[at] ^ bits))).toBe(at < 4 ? 'notReplay' : 'corrupt');
      }),
      { numRuns: 1000 },
    );
  });

  test('with a block left out, repeated or out of turn, it is corrupt', () => {
    const [start, first, second, ...rest] = pieces;
    for (const blocks of [[first], [second], [second, first], [first, first, second]])
      expect(faultOf(joined([start, ...blocks, ...rest]))).toBe('corrupt');
    expect(faultOf(joined(pieces.toSpliced(-2, 1)))).toBe('corrupt');
  });

  test('after a transfer that changed its line ends, it is corrupt', () => {
    expect(faultOf(whole.filter((byte, i) => byte !== 13 || whole[i + 1] !== 10))).toBe('corrupt');
  });

  test('from a later version, it is newer, whatever follows', () => {
    expect(() => Replay.read(joined([signature(3), Uint8Array.of(1, 2, 3)]), 'final.inkreplay')).toThrow(
      'final.inkreplay was made by a newer Inktrack',
    );
  });

  test('a forged block with sound checksums is read or called corrupt, and nothing else', () => {
    const payload = encodeBlock(sample.slice(0, 4));
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(payload.length - 1), fc.nat(255)), { minLength: 1 }), (changes) => {
        const forged = changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), payload);
        expect(['none', 'corrupt']).toContain(faultOf(joined(pieces.with(1, chunk(ChunkType.block, forged)))));
      }),
      { numRuns: 1000 },
    );
  });

  test('a small head that unpacks to millions of values is refused', () => {
    const withPadding = (count) => chunk(ChunkType.head, packJson({ stage: STAGE, padding: Array(count).fill(0) }));
    const fileWith = (head) => joined([signature(), head, ...pieces.slice(1)]);
    expect([900_000, 2_000_000].map((count) => faultOf(fileWith(withPadding(count))))).toEqual(['none', 'corrupt']);
  });

  test.each([
    { op: 'start', pen: 8, u: 0, v: 0, surface: 0, color: 0, widthMm: 1 },
    { op: 'tip', pen: 8, u: 0, v: 0 },
    { op: 'erase', seat: 2 },
  ])('$op for a third seat, of two, is corrupt', (ink) => {
    const fileWith = (ops) => replayFile(STAGE, [{ tracks: [[], []], ink: ops }]);
    expect([faultOf(fileWith([])), faultOf(fileWith([ink]))]).toEqual(['none', 'corrupt']);
  });

  test('a program whose name no file could have is corrupt', () => {
    const proofWith = (entry) => {
      const entrants = [{ name: 'A', robot: STAGE.robots[0], program: { entry, files: {} } }];
      const proof = new ProofWriter('engine', { mode: 'practice', seed: 1, entrants }).take();
      return readProof(Replay.read(joined(pieces.toSpliced(1, 0, proof)), 'x'));
    };
    expect(proofWith('main.py').setup.entrants[0].program.entry).toBe('main.py');
    expect(() => proofWith('a'.repeat(100_000))).toThrow('corrupt');
  });

  test('more ink than all pens could draw in a block is refused', () => {
    const out = new BitWriter();
    out.unsigned(600_000);
    for (let op = 0; op < 600_100; op++) out.unsigned(0);
    expect(() => readInk(new BitReader(out.take()), { seats: 1, surfaces: 1 })).toThrow(
      'more ink than a block can hold',
    );
  });

  test('a head that claims to unpack to gigabytes is refused unread', () => {
    expect(faultOf(joined([signature(), chunk(ChunkType.head, joined([word(4e9), new Uint8Array(9)]))]))).toBe(
      'corrupt',
    );
  });
});

// `inktrack run square.py --arena arena-v1.json --record`, where square.py draws 300 mm ahead in red and 200 mm to the right.
test('a version 1 file still opens', () => {
  const replay = Replay.read(readFileSync(new URL('../../fixtures/replay-v1.inkreplay', import.meta.url)), 'x');
  const near = (...values) => values.map((value) => expect.closeTo(value, -0.5));
  const segments = segmentsOf(replay.ink(-1, replay.lastTick));
  expect([replay.stage.arena.name, replay.stage.seats[0].name]).toEqual(['Café yard', 'square']);
  expect(replay.outcome).toMatchObject({ ending: 'finished', standings: [{ status: 'done' }] });
  expect(replay.frameAt(replay.lastTick).tracks[0].slice(0, 2)).toEqual(near(200, 300));
  expect([segments[0].from, segments.at(-1).to]).toEqual([near(0, 0), near(200, 300)]);
  expect(segments[0].look).toMatchObject({ color: 0xff0000, widthMm: 10 });
  expect(engineOf(replay)).toMatch(/^[0-9a-f]{8,}$/);
});

test('a replay of version 2 opens, with its season and the referee’s calls', () => {
  const replay = Replay.read(readFileSync(new URL('../../fixtures/replay-v2.inkreplay', import.meta.url)), 'x');
  expect([replay.stage.mode, replay.stage.arena.game.sheet.name, replay.lastTick]).toEqual(['fll', 'Café', 2000]);
  expect(replay.frameAt(0).tracks.map(([x]) => Math.round(x))).toEqual([-620, -600, -300]);
  expect(replay.events.findLast(({ kind }) => kind === 'table').table).toMatchObject({
    phase: 'confirmed',
    corrections: [{ line: 'door', value: 1, reason: 'It swung shut', by: 'Ref' }],
  });
  expect(replay.outcome.standings[0].score).toBe(15);
});
