import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameDecoder, FrameEncoder, isKeyframe } from './index.ts';

const STAGE = { mode: 'tron', seats: [{ name: 'Zoë 🤖' }] };
const steps = (limit, perUnit) => fc.integer({ min: -limit * perUnit, max: limit * perUnit }).map((n) => n / perUnit);
const mm = steps(20_000, 10);
const pose = fc.tuple(mm, mm, mm, ...Array(4).fill(steps(1, 4096)));
const track = fc.oneof(
  fc.constant([]),
  fc.tuple(pose, fc.array(steps(2e6, 1), { maxLength: 2 })).map((parts) => parts.flat()),
);
const pen = fc.constantFrom(0, 5, 127);
const start = (which) =>
  fc.record({
    op: fc.constant('start'),
    pen: which,
    u: mm,
    v: mm,
    surface: fc.nat(5000),
    color: fc.nat(0xffffff),
    widthMm: steps(50, 10).map(Math.abs),
  });
const op = fc.oneof(
  start(pen),
  fc.record({ op: fc.constantFrom('tip', 'corner', 'end'), pen, u: mm, v: mm }),
  fc.record({ op: fc.constant('erase'), seat: fc.nat(31) }),
);
const frames = fc
  .tuple(
    fc.tuple(...[0, 5, 127].map((id) => start(fc.constant(id)))),
    fc.array(
      fc.record({
        tick: fc.nat(180_000),
        boundaryMm: mm.map(Math.abs),
        tracks: fc.tuple(track, track),
        ink: fc.array(op),
        events: fc.constantFrom([], [{ kind: 'out', seat: 1 }]),
      }),
      { minLength: 1 },
    ),
  )
  .map(([starts, [first, ...rest]]) => [{ ...first, ink: [...starts, ...first.ink] }, ...rest]);

test('frames come back as they were sent', () => {
  fc.assert(
    fc.property(frames, (sent) => {
      const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
      expect(sent.map((frame) => decoder.decode(encoder.encode(frame)))).toEqual(sent);
    }),
  );
});

test('a viewer that starts from any keyframe gets the same frames from there on', () => {
  fc.assert(
    fc.property(frames, fc.nat(), (sent, pick) => {
      const joinAt = pick % sent.length;
      const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
      for (const frame of sent.slice(0, joinAt + 1)) expect(isKeyframe(encoder.encode(frame))).toBe(false);
      const keyframe = { ...sent[joinAt], stage: STAGE, ink: sent.slice(0, joinAt + 1).flatMap(({ ink }) => ink) };
      const bytes = encoder.encodeKeyframe(keyframe);
      expect(isKeyframe(bytes)).toBe(true);
      expect(decoder.decode(bytes)).toEqual(keyframe);
      for (const frame of sent.slice(joinAt + 1)) expect(decoder.decode(encoder.encode(frame))).toEqual(frame);
    }),
  );
});

test('a frame that is cut short is refused', () => {
  fc.assert(
    fc.property(frames, fc.nat(), ([frame], pick) => {
      const bytes = new FrameEncoder().encode(frame);
      expect(() => new FrameDecoder().decode(bytes.subarray(0, pick % bytes.length))).toThrow('cut short');
    }),
  );
});

test.each([
  ['events that are no list', { events: { length: 1 } }],
  ['half a pose', { tracks: [[1, 2, 3]] }],
  ['a pen below the first', { ink: [{ op: 'start', pen: -1, u: 0, v: 0, surface: 0, color: 0, widthMm: 1 }] }],
  ['a pen past the last', { ink: [{ op: 'start', pen: 128, u: 0, v: 0, surface: 0, color: 0, widthMm: 1 }] }],
])('a frame with %s is called damaged', (_, fault) => {
  const bytes = new FrameEncoder().encode({ tick: 0, boundaryMm: 0, tracks: [], ink: [], events: [], ...fault });
  expect(() => new FrameDecoder().decode(bytes)).toThrow('The frame is damaged');
});

test('a keyframe whose stage is not JSON is called damaged', () => {
  const frame = { tick: 0, boundaryMm: 0, tracks: [], ink: [], events: [], stage: STAGE };
  const bytes = new FrameEncoder().encodeKeyframe(frame).fill(0, 5, 10);
  expect(() => new FrameDecoder().decode(bytes)).toThrow('The frame is damaged');
});

test('a frame of another version is named as such', () => {
  expect(() => new FrameDecoder().decode(Uint8Array.of(2, 255))).toThrow('version 2');
});

test('a body in steady motion costs one bit a frame', () => {
  const encoder = new FrameEncoder();
  const sizeAt = (tick, bodies) =>
    encoder.encode({ tick, boundaryMm: 0, ink: [], events: [], tracks: Array(bodies).fill([tick, 0, 0, 0, 0, 0, 1]) })
      .length;
  const sizes = [0, 5, 10].map((tick) => sizeAt(tick, 800));
  expect(sizes[2]).toBeLessThan(800 / 8 + 8);
});

test('version 1 frames still decode', () => {
  const stored = JSON.parse(readFileSync(new URL('../fixtures/frames-v1.json', import.meta.url), 'utf8'));
  const decoder = new FrameDecoder();
  expect(stored.map(({ base64 }) => decoder.decode(Buffer.from(base64, 'base64')))).toEqual(
    stored.map(({ frame }) => frame),
  );
});
