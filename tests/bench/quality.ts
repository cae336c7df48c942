import { setTimeout as sleep } from 'node:timers/promises';
import { openViewer } from '../support/viewer-page.ts';
import { inPage, median, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';
import { openTronClass } from './tron-class.ts';

const SIZES = { small: { width: 160, height: 120 }, trial: { width: 1600, height: 900 } };
/** Twice the time that a software renderer is given for a picture. */
const SLOW_PICTURE_MS = 167;
const MOST_WIDTH = 8000;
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

/** Reading a pixel waits for the GPU. */
function timePictures() {
  const gl = viewer.canvas.getContext('webgl2');
  return Array.from({ length: 9 }, () => {
    const began = performance.now();
    viewer.scene.render();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return performance.now() - began;
  });
}

/** A window so large that this machine's software renderer is too slow for it. */
async function slowSize(page) {
  const { width, height } = SIZES.trial;
  const scale = Math.min(MOST_WIDTH / width, Math.sqrt(SLOW_PICTURE_MS / median(await inPage(page, timePictures))));
  await page.close();
  return { width: Math.round(scale * width), height: Math.round(scale * height) };
}

const perSecond = (pictures) => (1000 * (pictures.length - 1)) / (pictures.at(-1).ms - pictures[0].ms);
const stepsIn = (pictures, direction) =>
  pictures.filter(({ level }, i) => i > 0 && Math.sign(level - pictures[i - 1].level) === direction);

export async function benchQuality(): Promise<Figure[]> {
  const { match, play, keyframe } = await openTronClass(2);
  play(300);
  const seat = match.playing[0].index;
  return withBrowser(async (browser) => {
    const open = async (viewport) => {
      const page = await browser.newPage({ viewport });
      const show = await openViewer(page, 'position: fixed; inset: 0; width: 100%; height: 100%');
      await show([keyframe()], match.tick);
      return page;
    };
    const large = await slowSize(await open(SIZES.trial));
    const page = await open(SIZES.small);
    await inPage(page, watch);
    const atBest = await inPage(page, readSensors, seat);
    if ((await page.evaluate('viewer.qualityLevel')) > 0) throw new Error('Even a small picture is too slow here.');

    await page.setViewportSize(large);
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
      { name: 'The slow GPU’s window', value: (large.width * large.height) / 1e6, unit: 'megapixels' },
      { name: 'Steps down on a slow GPU', value: slow.at(-1).level, unit: 'steps', atLeast: 1 },
      { name: 'Until the first of them', value: (downs[0]?.ms - slow[0].ms) / 1000, unit: 's', atMost: 10 },
      { name: 'Pictures before', value: rateAt(0), unit: 'a second' },
      {
        name: 'Pictures after, against that',
        value: rateAt(slow.at(-1).level) / rateAt(0),
        unit: 'times',
        atLeast: 1.5,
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
