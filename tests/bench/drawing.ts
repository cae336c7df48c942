import { contentsOf, makeArena, standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { FrameEncoder } from '@inktrack/protocol';
import { loadEngine } from '@inktrack/runner';
import { chromium } from '@playwright/test';
import { crowdedArena } from '../support/crowded-arena.ts';
import { openViewer } from '../support/viewer-page.ts';
import type { Figure } from './figure.ts';
import { checkStillFollowing, openFollowers } from './followers.ts';

/** Counts WebGL's own draw calls for one frame of the view plus one refresh of the sensor panel. */
async function countDrawCalls() {
  while (!(await viewer.sense(0))) await new Promise(requestAnimationFrame);
  let calls = 0;
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']) {
    const draw = gl[name];
    gl[name] = function counted(...values) {
      calls++;
      draw.apply(this, values);
    };
  }
  viewer.scene.render();
  void viewer.sense(0);
  return calls;
}

const callsOn = (page) => page.evaluate(`const __name = (f) => f; (${countDrawCalls})()`);

/** One robot in this arena, from building its match to the first picture. */
async function open(browser, arena) {
  const page = await browser.newPage();
  const show = await openViewer(page);
  const began = performance.now();
  const entrants = [{ name: 'Robot', robot: standardRobot() }];
  const match = await Match.create(loadEngine(), { mode: 'practice', seed: 1, arena, entrants });
  const encoder = new FrameEncoder();
  encoder.encode(match.takeFrame());
  await show([encoder.encodeKeyframe(match.keyframe())], 0);
  const ms = performance.now() - began;
  const calls = await callsOn(page);
  await page.close();
  return { ms, calls };
}

async function benchScenery(browser): Promise<Figure[]> {
  const arena = crowdedArena();
  const empty = await open(browser, makeArena({ name: 'Empty', size: arena.size }));
  const crowded = await open(browser, arena);
  return [
    { name: 'Objects in the crowded arena', value: contentsOf(arena).objects.length, unit: 'objects', atLeast: 2000 },
    { name: 'Draw calls that they add', value: crowded.calls - empty.calls, unit: 'calls', atLeast: 1, atMost: 30 },
    { name: 'Opening the crowded arena', value: crowded.ms, unit: 'ms' },
  ];
}

export async function benchDrawing(): Promise<Figure[]> {
  const { match, play, keyframe } = await openFollowers();
  play(60_000);
  checkStillFollowing(match);
  const browser = await chromium.launch({ executablePath: process.env.INKTRACK_CHROMIUM });
  try {
    const page = await browser.newPage();
    const show = await openViewer(page);
    await show([keyframe()], match.tick);
    const calls = await callsOn(page);
    await page.close();
    return [
      {
        name: 'Draw calls after ten minutes',
        value: calls,
        unit: 'calls',
        atLeast: 1,
        atMost: 80,
      },
      { name: 'Keyframe for a joiner after ten minutes', value: keyframe().length / 1000, unit: 'kB' },
      ...(await benchScenery(browser)),
    ];
  } finally {
    await browser.close();
  }
}
