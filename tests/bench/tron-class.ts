// A real Tron match of a class that has been to the workshop: bots, and no two robots alike.
import { BUILTIN_ROBOTS, robotSchema } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { FrameEncoder } from '@inktrack/protocol';
import { builtinProgram, loadEngine } from '@inktrack/runner';
import { ROBOTS } from './followers.ts';

const BASES = Object.values(BUILTIN_ROBOTS);

/** One of the built-in robots, with a mast of its own height. */
export function designOf(seat, base = BASES[seat % BASES.length]()) {
  const mast = { type: 'block', position: [0, -40, 90 + seat / 2], size: [16, 16, 20 + seat], grams: 1 };
  return robotSchema.parse({ ...base, parts: [...base.parts, mast] });
}

/** `play` returns the packed frame of those ticks. */
export async function openTronClass(robots = ROBOTS) {
  const entrants = Array.from({ length: robots }, (_, seat) => ({
    name: `Robot ${seat + 1}`,
    robot: designOf(seat),
    program: builtinProgram('medium'),
  }));
  const match = await Match.create(loadEngine(), { mode: 'tron', seed: 1, entrants });
  const encoder = new FrameEncoder();
  const play = (ticks) => {
    for (let i = 0; i < ticks && !match.over; i++) match.step();
    return encoder.encode(match.takeFrame());
  };
  play(0);
  return { match, play, keyframe: () => encoder.encodeKeyframe(match.keyframe()) };
}
