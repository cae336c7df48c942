import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { openViewer } from '../support/viewer-page.ts';
import { inPage, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';
import { openTronClass } from './tron-class.ts';

/** Chromium's software renderer uses every core, so the large picture grows with them. */
const SCALE = Math.round(140 * Math.sqrt(Math.min(16, availableParallelism())));
const SIZES = { large: { width: 16 * SCALE, height: 9 * SCALE }, small: { width: 160, height: 120 } };
const SLOW_SECONDS = 35;
const MOST_RECOVERY_SECONDS = 60;

/** Notes the time and the quality of each picture. The camera circles, since a still picture is hardly drawn. */
function watch() {
  window.pictures = [];
  viewer.afterEachPicture(() => {
    pictures.push({ ms: performance.now(), level: viewer.qualityLevel });
    viewer.scene.activeCamera.alpha += 0.001;
  });
}

/** Every byte that a robot's colour sensors and camera give. */
async function readSensors(seat) {
  for (;;) {
    const [images, photo] = await Promise.all([viewer.sense(seat), viewer.photograph(seat)]);
    if (images && photo) return [...images.map(({ picture }) => picture), photo].flatMap(({ data }) => [...data]);
    await new Promise(requestAnimationFrame);
  }
}

const perSecond = (pictures) => (1000 * (pictures.length - 1)) / (pictures.at(-1).ms - pictures[0].ms);
const stepsIn = (pictures, direction) =>
  pictures.filter(({ level }, i) => i > 0 && Math.sign(level - pictures[i - 1].level) === direction);

export async function benchQuality(): Promise<Figure[]> {
  const { match, play, keyframe } = await openTronClass(2);
  play(300);
  const seat = match.playing[0].index;
  return withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: SIZES.small });
    const show = await openViewer(page, 'position: fixed; inset: 0; width: 100%; height: 100%');
    await show([keyframe()], match.tick);
    await inPage(page, watch);
    const atBest = await inPage(page, readSensors, seat);
    if ((await page.evaluate('viewer.qualityLevel')) > 0) throw new Error('Even a small picture is too slow here.');

    await page.setViewportSize(SIZES.large);
    await page.waitForFunction((small) => viewer.canvas.width > small, SIZES.small.width);
    await page.evaluate('pictures.length = 0');
    await sleep(1000 * SLOW_SECONDS);
    const slow = await page.evaluate('pictures');
    const atWorst = await inPage(page, readSensors, seat);
    const downs = stepsIn(slow, 1);

    await page.setViewportSize(SIZES.small);
    const began = performance.now();
    const seconds = () => (performance.now() - began) / 1000;
    while ((await page.evaluate('viewer.qualityLevel')) > 0 && seconds() <= MOST_RECOVERY_SECONDS) await sleep(250);
    const rateAt = (wanted) => perSecond(slow.filter(({ level }) => level === wanted));
    return [
      { name: 'Steps down on a slow GPU', value: slow.at(-1).level, unit: 'steps', atLeast: 1 },
      { name: 'Until the first of them', value: (downs[0]?.ms - slow[0].ms) / 1000, unit: 's', atMost: 10 },
      { name: 'Pictures before', value: rateAt(0), unit: 'a second' },
      {
        name: 'Pictures after, against that',
        value: rateAt(slow.at(-1).level) / rateAt(0),
        unit: 'times',
        atLeast: 1.2,
      },
      { name: 'Steps up meanwhile', value: stepsIn(slow, -1).length, unit: 'steps', atMost: 1 },
      {
        name: 'Bytes of the sensors’ and the camera’s pictures that changed',
        value: atBest.filter((byte, i) => byte !== atWorst[i]).length,
        unit: 'bytes',
        atMost: 0,
      },
      { name: 'Back to the best, once there is room', value: seconds(), unit: 's', atMost: MOST_RECOVERY_SECONDS },
    ];
  });
}
