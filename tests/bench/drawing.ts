import { contentsOf, makeArena, standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { FrameEncoder, TICKS_PER_FRAME } from '@inktrack/protocol';
import { loadEngine } from '@inktrack/runner';
import { crowdedArena } from '../support/crowded-arena.ts';
import { base64, openViewer } from '../support/viewer-page.ts';
import { inPage, median, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';
import { checkStillFollowing, openFollowers } from './followers.ts';
import { designOf, openTronClass } from './tron-class.ts';

const MOST_CALLS = 60;
const TURNS = { warmUp: 3, counted: 9, pictures: 5 };

/** Counts WebGL's own draw calls for one frame of the view at its best quality, plus one refresh of the sensor panel. */
async function countDrawCalls(seat) {
  while (!(await viewer.sense(seat))) await new Promise(requestAnimationFrame);
  let calls = 0;
  const gl = viewer.canvas.getContext('webgl2');
  const names = ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'];
  for (const name of names)
    gl[name] = (...values) => {
      calls++;
      WebGL2RenderingContext.prototype[name].apply(gl, values);
    };
  for (const mesh of viewer.scene.meshes) mesh.setEnabled(true);
  viewer.scene.render();
  void viewer.sense(seat);
  for (const name of names) delete gl[name];
  return calls;
}

const callsOn = (page, seat = 0) => inPage(page, countDrawCalls, seat);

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

/** The most that any fifth second of the match needs. */
async function callsInTron(browser) {
  const { match, play, keyframe } = await openTronClass();
  const page = await browser.newPage();
  const show = await openViewer(page);
  await show([keyframe()], 0);
  let most = 0;
  while (!match.over) {
    const seat = match.playing[0].index;
    most = Math.max(most, await callsOn(page, seat));
    await show([play(500)], match.tick);
  }
  await page.close();
  return most;
}

/** A keyframe and the frames that follow it, packed afresh. */
function pack(keyframe, frames = []) {
  const encoder = new FrameEncoder();
  encoder.encode({ ...keyframe, stage: undefined });
  return [encoder.encodeKeyframe(keyframe), ...frames.map((frame) => encoder.encode(frame))];
}

/** The scene after a minute and after ten, each with some frames to follow. Thirty minutes' ink is ten's, three times. */
async function playFollowers() {
  const { match, play } = await openFollowers();
  const after = (ticks) => {
    play(ticks - match.tick);
    const keyframe = match.keyframe();
    const frames = Array.from({ length: 2 * TURNS.pictures * (TURNS.warmUp + TURNS.counted) }, () => {
      for (let i = 0; i < TICKS_PER_FRAME; i++) match.step();
      return structuredClone(match.takeFrame());
    });
    return { keyframe, frames };
  };
  const [early, late] = [6000, 60_000].map(after);
  checkStillFollowing(match);
  const { ink } = late.keyframe;
  return { early, late, last: { ...late, keyframe: { ...late.keyframe, ink: [...ink, ...ink, ...ink] } } };
}

async function callsFor(browser, keyframe) {
  const page = await browser.newPage();
  const show = await openViewer(page);
  await show(pack(keyframe), keyframe.tick);
  const calls = await callsOn(page);
  await page.close();
  return calls;
}

/** From now on the page draws only when `held` is called, and takes each call for two frames' time. */
function holdPictures() {
  viewer.scene.getEngine().getDeltaTime = () => 100;
  window.pictures = 0;
  viewer.afterEachPicture(() => pictures++);
  return new Promise((resolve) => {
    window.requestAnimationFrame = (call) => {
      window.held = call;
      resolve();
    };
  });
}

/** Every call is still made, but for few triangles. A software GPU's work empties the caches that the script runs from. */
function spareGpu() {
  const gl = viewer.canvas.getContext('webgl2');
  gl.drawElements = (mode, count, ...rest) =>
    WebGL2RenderingContext.prototype.drawElements.call(gl, mode, Math.min(count, 600), ...rest);
}

/** Two frames arrive for each picture. Reading a pixel waits for the software GPU, whose work would slow the next script. */
async function takeTurn(frames) {
  const gl = viewer.canvas.getContext('webgl2');
  while (frames.length > 0) {
    // Chromium counts a timer's script, but not one that is evaluated from outside.
    await new Promise((resolve) =>
      setTimeout(() => {
        feed(frames.splice(0, 2));
        held(performance.now());
        resolve();
      }),
    );
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
}

/** Returns a function that plays the next turn, and gives its script's CPU time for each picture. */
async function openTimed(browser, { keyframe, frames }, sparesGpu) {
  const page = await browser.newPage();
  const show = await openViewer(page);
  const [first, ...rest] = pack(keyframe, frames);
  await show([first], keyframe.tick);
  await inPage(page, holdPictures);
  if (sparesGpu) await inPage(page, spareGpu);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => ({
    ms:
      1000 *
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value,
    pictures: await page.evaluate('pictures'),
  });
  const turn = async () => {
    const before = await read();
    await inPage(page, takeTurn, base64(rest.splice(0, 2 * TURNS.pictures)));
    const after = await read();
    return (after.ms - before.ms) / (after.pictures - before.pictures);
  };
  for (let i = 0; i < TURNS.warmUp; i++) await turn();
  return { turn, close: () => page.close() };
}

async function scriptTimes(browser, early, last, sparesGpu) {
  const pages = [await openTimed(browser, early, sparesGpu), await openTimed(browser, last, sparesGpu)];
  const times = [[], []];
  for (let i = 0; i < TURNS.counted; i++)
    for (const [which, { turn }] of pages.entries()) times[which].push(await turn());
  for (const { close } of pages) await close();
  return times.map(median);
}

async function benchScriptTime(browser, early, last): Promise<Figure[]> {
  const [earlyMs, lastMs] = await scriptTimes(browser, early, last, true);
  const [earlyBusyMs, lastBusyMs] = await scriptTimes(browser, early, last, false);
  return [
    { name: 'Script time for a picture, after a minute', value: earlyMs, unit: 'ms' },
    { name: 'With 30 minutes’ ink, against that', value: lastMs / earlyMs, unit: 'times', atMost: 1.3 },
    { name: 'The same, while the CPU also does all the GPU’s work', value: lastBusyMs / earlyBusyMs, unit: 'times' },
  ];
}

/** Groups of 1, 2, 3 and so on up to 7 robots share a design, which takes the most meshes, and the other four have their own. */
function withWorstMix(keyframe) {
  const groups = [1, 2, 3, 4, 5, 6, 7, 1, 1, 1, 1];
  const designs = groups.flatMap((count, design) => Array(count).fill(design));
  const { stage } = keyframe;
  const seats = stage.seats.map((seat, i) => ({ ...seat, robot: designs[i] }));
  return { ...keyframe, stage: { ...stage, seats, robots: groups.map((_, i) => designOf(i, standardRobot())) } };
}

export async function benchDrawing(): Promise<Figure[]> {
  const { early, late, last } = await playFollowers();
  const calls = (name, value) => ({ name, value, unit: 'calls', atLeast: 1, atMost: MOST_CALLS });
  return withBrowser(async (browser) => [
    calls('Draw calls after ten minutes', await callsFor(browser, late.keyframe)),
    calls('With 30 minutes’ ink, and the worst mix of designs', await callsFor(browser, withWorstMix(last.keyframe))),
    calls('In Tron with 32 different designs, at most', await callsInTron(browser)),
    ...(await benchScriptTime(browser, early, last)),
    { name: 'Keyframe for a joiner after ten minutes', value: pack(late.keyframe)[0].length / 1000, unit: 'kB' },
    ...(await benchScenery(browser)),
  ]);
}
