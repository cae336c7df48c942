import { openCanvas } from '../support/viewer-page.ts';
import { inPage, median, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';

const SCRIPT = `import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateRibbon } from '@babylonjs/core/Meshes/Builders/ribbonBuilder.js';
import { Scene } from '@babylonjs/core/scene.js';
import { makeArena, surfacesOf } from '@inktrack/formats';
import { openGraphics } from './graphics.ts';
import { Materials } from './materials.ts';
import { Strokes } from './strokes.ts';
const scene = new Scene(openGraphics(document.querySelector('canvas')).engine);
const surfaces = surfacesOf(makeArena({ name: 'Floor', size: [6000, 6000] }));
const layer = { material: new Materials(scene).stroke, surfaces, order: 0 };
Object.assign(window, { scene, Vector3, CreateRibbon, newTrail: () => new Strokes(layer) });`;

const ROUNDS = { warmUp: 2, counted: 9 };

/** The milliseconds that one more point costs each way. Each batch ends when the GPU has its data. */
function round({ points, appends, ribbons }) {
  const gl = document.querySelector('canvas').getContext('webgl2');
  const drain = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  const timed = (times, work) => {
    drain();
    const began = performance.now();
    for (let i = 0; i < times; i++) work(i);
    drain();
    return (performance.now() - began) / times;
  };
  const onSpiral = (i, outMm = 0) => {
    const radius = 500 + i / 5 + outMm;
    return { u: radius * Math.cos(i / 50), v: radius * Math.sin(i / 50) };
  };

  const trail = newTrail();
  trail.apply({ op: 'start', pen: 0, surface: 0, color: 0xff0000, widthMm: 10, ...onSpiral(0) });
  for (let i = 1; i < points; i++) trail.apply({ op: 'corner', pen: 0, ...onSpiral(i) });
  trail.upload();
  const append = timed(appends, (i) => {
    trail.apply({ op: 'corner', pen: 0, ...onSpiral(points + i) });
    trail.upload();
  });
  const segments = scene.meshes.reduce((sum, { subMeshes }) => sum + subMeshes[0].indexCount / 6, 0);
  if (segments !== points + appends) throw new Error(`The trail has ${segments} segments.`);
  trail.clear();

  const pathArray = [-5, 5].map((outMm) =>
    Array.from({ length: points }, (_, i) => onSpiral(i, outMm)).map(({ u, v }) => new Vector3(u, 0, v)),
  );
  const rebuild = timed(ribbons, () => CreateRibbon('trail', { pathArray }, scene).dispose());
  const instance = CreateRibbon('trail', { pathArray, updatable: true }, scene);
  const update = timed(ribbons, () => CreateRibbon('trail', { pathArray, instance }));
  instance.dispose();
  return { append, rebuild, update };
}

export function benchTrail(): Promise<Figure[]> {
  return withBrowser(async (browser) => {
    const page = await browser.newPage();
    await openCanvas(page, SCRIPT);
    const rounds = [];
    for (let i = 0; i < ROUNDS.warmUp + ROUNDS.counted; i++)
      rounds.push(await inPage(page, round, { points: 10_000, appends: 3000, ribbons: 10 }));
    const middle = (figureOf) => median(rounds.slice(ROUNDS.warmUp).map(figureOf));
    return [
      { name: 'Appending a point to 10,000', value: 1000 * middle(({ append }) => append), unit: 'µs' },
      {
        name: 'Rebuilding a Babylon ribbon, against that',
        value: middle(({ append, rebuild }) => rebuild / append),
        unit: 'times',
        atLeast: 100,
      },
      {
        name: 'Updating a ribbon in place, against that',
        value: middle(({ append, update }) => update / append),
        unit: 'times',
      },
    ];
  });
}
