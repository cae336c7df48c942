// The scene that the benchmarks share: 32 robots, each following its own wavy loop with its pen down.
import { makeArena, standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { FrameEncoder, TICKS_PER_FRAME } from '@inktrack/protocol';
import { builtinProgram, loadEngine, Recorder } from '@inktrack/runner';

export const ROBOTS = 32;
const SPACING_MM = 1400;

const centres = Array.from({ length: ROBOTS }, (_, i) => [
  SPACING_MM * ((i % 8) - 3.5),
  SPACING_MM * (Math.floor(i / 8) - 1.5),
]);

function onLoop([x, y], degrees) {
  const angle = (degrees * Math.PI) / 180;
  const radius = 500 + 50 * Math.cos(3 * angle);
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

export const arena = makeArena({
  name: 'Thirty-two loops',
  size: [8 * SPACING_MM, 4 * SPACING_MM],
  lines: centres.map((centre) => ({
    color: '#000000',
    width: 24,
    points: Array.from({ length: 121 }, (_, i) => onLoop(centre, 3 * i)),
  })),
  starts: centres.map((centre) => ({ x: onLoop(centre, 0)[0], y: centre[1], heading: 0 })),
});

export function followersFor(seconds, robots = ROBOTS) {
  const entrants = centres.slice(0, robots).map((_, i) => ({
    name: `Robot ${i + 1}`,
    robot: standardRobot(),
    program: builtinProgram('follower'),
  }));
  return { mode: 'practice', seed: 1, seconds, arena, entrants };
}

/** `play` does all that a live match does for these ticks: programs, physics, ink, rules, the hash, frames and recording. */
export function playing(match) {
  const recorder = new Recorder(match, () => {});
  const encoder = new FrameEncoder();
  const play = (ticks) => {
    for (let i = 0; i < ticks; i++) {
      recorder.step();
      if (match.tick % TICKS_PER_FRAME !== 0) continue;
      encoder.encode(recorder.takeFrame());
      match.takePrintouts();
    }
  };
  return { match, play, keyframe: () => encoder.encodeKeyframe(match.keyframe()) };
}

export async function openFollowers(robots = ROBOTS) {
  return playing(await Match.create(loadEngine(), followersFor(1800, robots)));
}

/** A figure means nothing if the robots were not really following and drawing. */
export function checkStillFollowing(match) {
  const { seconds, robots } = match.result();
  robots.forEach(({ name, x, y, ink, status }, i) => {
    const offLoop = Math.abs(Math.hypot(x - centres[i][0], y - centres[i][1]) - 500) > 80;
    if (status !== 'running' || offLoop || ink < 140 * seconds)
      throw new Error(`${name} has stopped following its line.`);
  });
}
