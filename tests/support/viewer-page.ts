import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const SCRIPT = `import { Viewer } from './index.ts';
window.viewer = new Viewer(document.querySelector('canvas'));
window.feed = (frames) => frames.forEach((frame) => viewer.receive(Uint8Array.from(atob(frame), (c) => c.charCodeAt(0))));`;

export const base64 = (frames) => frames.map((frame) => Buffer.from(frame).toString('base64'));

/** Turns a blank page into a canvas and a script, which imports as the scene's own files do. */
export async function openCanvas(page, contents, style = 'width: 320px; height: 240px') {
  const resolveDir = fileURLToPath(new URL('../../packages/scene/src', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, write: false, minify: true });
  await page.setContent(`<canvas style="${style}"></canvas>`);
  await page.addScriptTag({ content: outputFiles[0].text });
}

/** Turns a blank page into a bare viewer. Returns a function that gives it frames and waits until it shows that tick. */
export async function openViewer(page, style) {
  await openCanvas(page, SCRIPT, style);
  return async (frames, tick) => {
    await page.evaluate((encoded) => feed(encoded), base64(frames));
    await page.waitForFunction((wanted) => viewer.seconds === wanted / 100 && viewer.scene.isReady(), tick);
  };
}
