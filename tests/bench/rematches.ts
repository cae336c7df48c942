import { singleFileProgram } from '@inktrack/formats';
import { Client } from 'colyseus.js';
import { button, hostRoom } from '../browser/classroom.ts';
import { serve } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { exposeViewer, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';

const ROBOTS = 8;
const ROUNDS = { warmUp: 4, counted: 20 };

/** It draws a little, and then puts its robot out. */
const shortLived = (seat) =>
  singleFileProgram(`${PRELUDE}robot.drive(300, 20)\nwait(${300 + 30 * seat})\nraise ValueError`);

/** Counts WebGL's objects as they are made and deleted, so also those that Babylon has lost track of. */
function countGlObjects() {
  window.glObjects = new Set();
  const gl = WebGL2RenderingContext.prototype;
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Framebuffer', 'Renderbuffer', 'Program']) {
    const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
    gl[`create${kind}`] = function () {
      const object = create.call(this);
      glObjects.add(object);
      return object;
    };
    gl[`delete${kind}`] = function (object) {
      glObjects.delete(object);
      remove.call(this, object);
    };
  }
}

/** Not the code that V8 goes on compiling, nor the browser's own logs of timings. Arrays' contents and elements are native too. */
const isThePages = (type, name) => (type === 'native' ? /^<|JSArrayBufferData/.test(name) : type !== 'code');

async function heapBytes(devtools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length)
    if (isThePages(types[type][nodes[i + type]], strings[nodes[i + name]])) bytes += nodes[i + size];
  return bytes;
}

async function takeStock(page, devtools) {
  // The last picture of the match comes a moment after its result. The sensors' reading has a buffer while it lasts.
  await page.waitForFunction(() => !viewer.scene.getMeshByName('bursts').isVisible);
  const counts = await page.evaluate(async () => {
    let objects = Infinity;
    for (let i = 0; i < 10; i++) {
      await new Promise(requestAnimationFrame);
      // A mesh gets some objects only once it is drawn, and the lowest quality leaves out the glow.
      for (const mesh of viewer.scene.meshes) mesh.setEnabled(true);
      viewer.scene.render();
      objects = Math.min(objects, glObjects.size);
    }
    return { meshes: viewer.scene.meshes.length, textures: viewer.scene.textures.length, objects };
  });
  return { ...counts, kB: (await heapBytes(devtools)) / 1000 };
}

async function playRematches(browser, server): Promise<Figure[]> {
  const page = await browser.newPage({ viewport: { width: 900, height: 520 }, deviceScaleFactor: 0.3 });
  await page.addInitScript(countGlObjects);
  await page.goto(server.url);
  const code = await hostRoom(page);
  for (let seat = 0; seat < ROBOTS; seat++) {
    const room = await new Client(server.url).joinById(code, { name: `Robot ${seat + 1}` });
    room.onMessage('*', () => {});
    room.send('program', { program: shortLived(seat) });
    await new Promise((resolve) => room.onMessage('checked', resolve));
  }
  const result = page.getByTestId('result');
  await button(page, 'Start the match').click();
  await exposeViewer(page);
  await page.locator('.sensor-panel summary').click();
  await result.waitFor();
  const devtools = await page.context().newCDPSession(page);
  const after = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      await button(page, 'Rematch').click();
      await result.waitFor({ state: 'detached' });
      await result.waitFor();
    }
    if (await page.evaluate('viewer.scene.isDisposed')) throw new Error('The page has made another viewer.');
    return takeStock(page, devtools);
  };
  const first = await after(ROUNDS.warmUp);
  const last = await after(ROUNDS.counted);
  const growth = (name, key, unit, atMost) => ({ name, value: last[key] - first[key], unit, atMost });
  return [
    growth('Meshes that 20 rematches add', 'meshes', 'meshes', 0),
    growth('Textures', 'textures', 'textures', 0),
    growth('WebGL objects of any kind', 'objects', 'objects', 0),
    { name: 'Heap before them', value: first.kB, unit: 'kB' },
    growth('Heap that they add', 'kB', 'kB', 100),
  ];
}

export async function benchRematches(): Promise<Figure[]> {
  const server = await serve();
  try {
    return await withBrowser((browser) => playRematches(browser, server));
  } finally {
    await server.stop();
  }
}
