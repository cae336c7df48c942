import { chromium } from '@playwright/test';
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

export async function benchDrawing(): Promise<Figure[]> {
  const { match, play, keyframe } = await openFollowers();
  play(60_000);
  checkStillFollowing(match);
  const browser = await chromium.launch({ executablePath: process.env.INKTRACK_CHROMIUM });
  try {
    const page = await browser.newPage();
    const show = await openViewer(page);
    await show([keyframe()], match.tick);
    return [
      {
        name: 'Draw calls after ten minutes',
        value: await page.evaluate(`const __name = (f) => f; (${countDrawCalls})()`),
        unit: 'calls',
        atLeast: 1,
        atMost: 80,
      },
      { name: 'Keyframe for a joiner after ten minutes', value: keyframe().length / 1000, unit: 'kB' },
    ];
  } finally {
    await browser.close();
  }
}
