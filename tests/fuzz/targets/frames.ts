// The decoder gives frames of the right shape, or a RangeError that says the frame is at fault.
import assert from 'node:assert';
import { LIMITS, standardRobot } from '@inktrack/formats';
import { type Frame, FrameDecoder, FrameEncoder, POSE_LENGTH, Trails } from '@inktrack/protocol';
import { mutateBytes } from '../mutate-bytes.ts';
import { openMatch } from '../playing.ts';
import { assertFinite, type Target } from '../target.ts';

async function stream(): Promise<Uint8Array[]> {
  const entrants = ['A', 'B'].map((name) => ({ name, robot: standardRobot() }));
  const match = await openMatch({ mode: 'practice', entrants });
  const encoder = new FrameEncoder();
  const packed = [];
  for (let count = 0; count < 12; count++) {
    match.apply({ kind: 'steer', seat: count % 2, forward: 1, turn: 0.5, pen: count !== 6 });
    if (count === 8) match.apply({ kind: 'erase', seat: 1 });
    if (count === 10) match.apply({ kind: 'robot', seat: 1, robot: standardRobot() });
    for (let tick = 0; tick < 5; tick++) match.step();
    const frame = encoder.encode(match.takeFrame());
    if (count >= 3) packed.push(count === 3 ? encoder.encodeKeyframe(match.keyframe()) : frame);
  }
  return packed;
}

/** An input is a line of hexadecimal for each frame. */
export async function frames(): Promise<Target<Frame[]>> {
  const packed = await stream();
  return {
    make(dice) {
      const at = dice.below(packed.length);
      return packed
        .map((bytes, i) => (i === at ? mutateBytes(dice, bytes) : Buffer.from(bytes)).toString('hex'))
        .join('\n');
    },
    parse(input) {
      const decoder = new FrameDecoder();
      return input
        .toString()
        .split('\n')
        .map((line) => decoder.decode(Buffer.from(line, 'hex')));
    },
    isRefusal: (error) => error instanceof RangeError && error.message.startsWith('The frame '),
    use(decoded) {
      const trails = new Trails();
      for (const { tick, boundaryMm, tracks, ink, events } of decoded) {
        assertFinite({ tick, boundaryMm, tracks, ink }, 'frame');
        assert(Array.isArray(events), 'Its events are no list');
        assert(
          tracks.every(({ length }) => length === 0 || length >= POSE_LENGTH),
          'A track has no whole pose',
        );
        for (const op of ink) {
          assert(op.op === 'erase' || (op.pen >= 0 && op.pen < LIMITS.robots * LIMITS.pens), 'There is no such pen');
          trails.apply(op);
        }
      }
    },
  };
}
