import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const SCRIPT = `import { Viewer } from '@inktrack/scene';
window.viewer = new Viewer(document.querySelector('canvas'));
window.feed = (frames) => frames.forEach((frame) => viewer.receive(Uint8Array.from(atob(frame), (c) => c.charCodeAt(0))));`;

/** Turns a blank page into a bare viewer. Returns a function that gives it frames and waits until it shows that tick. */
export async function openViewer(page) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: SCRIPT, resolveDir },
    bundle: true,
    write: false,
    minify: true,
  });
  await page.setContent('<canvas style="width: 320px; height: 240px"></canvas>');
  await page.addScriptTag({ content: outputFiles[0].text });
  return async (frames, tick) => {
    await page.evaluate(
      (encoded) => feed(encoded),
      frames.map((frame) => Buffer.from(frame).toString('base64')),
    );
    await page.waitForFunction((wanted) => viewer.seconds === wanted / 100 && viewer.scene.isReady(), tick);
  };
}
