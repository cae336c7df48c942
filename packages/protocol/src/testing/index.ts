import { makeArena, standardRobot } from '@inktrack/formats';
import { joined } from '../replay/chunks.ts';
import { BLOCK_FRAMES, blockChunk, replayEnd, replayStart } from '../replay/index.ts';

export const stageWith = (names, arena = {}) => ({
  mode: 'practice',
  arena: makeArena({ name: 'Yard', size: [4000, 4000], ...arena }),
  robots: [standardRobot()],
  seats: names.map((name) => ({ name, color: '#19c8ff', robot: 0 })),
  seconds: 600,
});

/** The pieces of a replay file: its start, its blocks and its end. Frames get their ticks, and default to having nothing. */
export function replayPieces(stage, drafts, blockFrames = BLOCK_FRAMES) {
  const frames = drafts.map((draft, i) => ({ tick: 5 * i, boundaryMm: 0, ink: [], events: [], ...draft }));
  const blocks = [];
  for (let at = 0; at < frames.length; at += blockFrames) blocks.push(blockChunk(frames.slice(at, at + blockFrames)));
  return [replayStart({ stage }), ...blocks, replayEnd({ ending: 'stopped', standings: [] }, frames.at(-1).tick)];
}

export const replayFile = (...args) => joined(replayPieces(...args));
