import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { Scene } from '@babylonjs/core/scene.js';
import type { Arena } from '@inktrack/formats';
import type { Point, Vec3 } from '@inktrack/geometry';
import { ambientLight } from '../ambient-light.ts';
import { openGraphics } from '../graphics.ts';
import { Materials } from '../materials.ts';
import { makeMesh } from '../mesh-kit.ts';
import { Batches, layerMaterials } from './batches.ts';
import { type Grip, Grips, type Pull } from './grips.ts';
import type { Look } from './looks.ts';
import { Orbit } from './orbit.ts';
import { firstHit, pointOnPlane } from './picking.ts';
import { Sharpness } from './sharpness.ts';

const BACKDROPS = { bright: '#cfd8e6ff', glow: '#04060cff' };
const FLOOR_FIELDS = ['size', 'floor', 'theme', 'picture', 'fills', 'zones', 'models', 'boundary'] as const;

/** An arena's lamp stands behind a robot that faces +y. This turns over the terms that are odd in y. */
const lightFromAhead = (): number[] =>
  ambientLight('bright').map((value, i) => ([1, 6, 7].includes(Math.floor(i / 3)) ? -value : value));

export interface ViewListener extends Pull {
  drawn(): void;
}

/** The editors' 3D view. It draws only when something has changed. Pixels are CSS pixels within the canvas. */
export class EditingView {
  readonly orbit: Orbit;
  readonly grips: Grips;
  private readonly engine: Engine;
  private readonly sharpness: Sharpness;
  private readonly scene: Scene;
  private readonly materials: Materials;
  private readonly layers: Record<'items' | 'marks' | 'onTop', Batches>;
  private readonly resizing: ResizeObserver;
  private shown: Record<'items' | 'marks' | 'onTop', Look[]> = { items: [], marks: [], onTop: [] };
  private floor: { arena: Arena; mesh: Mesh } | undefined;
  private request: number | undefined;

  /** It throws if the browser has no WebGL 2. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly facing: 'robot' | 'arena',
    private readonly listener: ViewListener,
  ) {
    const { engine, isSoftware } = openGraphics(canvas);
    this.engine = engine;
    this.sharpness = new Sharpness(engine, canvas, isSoftware, () => this.draw());
    this.engine.canvasTabIndex = 0;
    this.scene = Object.assign(new Scene(this.engine), {
      skipPointerMovePicking: true,
      skipPointerDownPicking: true,
      skipPointerUpPicking: true,
      doNotHandleCursors: true,
    });
    this.materials = new Materials(this.scene);
    this.orbit = new Orbit(this.scene, canvas, facing);
    this.grips = new Grips(this.scene, this.orbit, listener);
    const [plain, onTop] = [false, true].map((isOnTop) => layerMaterials(this.scene, this.materials.solid, isOnTop));
    this.layers = { items: new Batches(plain, 1000), marks: new Batches(plain, 0), onTop: new Batches(onTop, 2000) };
    this.resizing = new ResizeObserver(() => {
      this.engine.resize();
      this.draw();
    });
    this.resizing.observe(canvas);
    this.engine.onContextRestoredObservable.add(() => this.redraw());
  }

  /** Only `items` can be picked. Nothing hides the flat things and wires of `onTop`. */
  show(layer: 'items' | 'marks' | 'onTop', looks: Look[]): void {
    this.shown[layer] = looks;
    this.redraw();
  }

  showGrips(grips: Grip[]): void {
    this.grips.show(grips);
    this.redraw();
  }

  /** Of the arena, it shows only the floor with its picture and fills. */
  showFloor(arena: Arena): void {
    const before = this.floor;
    if (before && FLOOR_FIELDS.every((field) => before.arena[field] === arena[field])) return;
    before?.mesh.dispose();
    this.materials.dress({ mode: 'practice', arena });
    if (this.facing === 'robot') this.materials.solid.setArray3('ambient', lightFromAhead());
    this.materials.setBoundary(arena.boundary ?? 0);
    this.scene.clearColor = Color4.FromHexString(BACKDROPS[arena.theme]);
    const [x, y] = arena.size.map((side) => side / 2);
    const positions = [-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0];
    this.floor = { arena, mesh: makeMesh('floor', this.materials.floor, { positions, indices: [0, 1, 2, 0, 2, 3] }) };
    this.redraw();
  }

  /** The item under a pixel, by its place in the list. */
  pick(pixel: Point): { index: number; point: Vec3 } | undefined {
    return firstHit(this.orbit.rayThrough(pixel), this.shown.items);
  }

  pointAt(pixel: Point, through: Vec3, normal: Vec3 = [0, 0, 1]): Vec3 | undefined {
    return pointOnPlane(this.orbit.rayThrough(pixel), through, normal);
  }

  redraw(): void {
    if (!this.scene.isDisposed) this.request ??= requestAnimationFrame(() => this.draw());
  }

  dispose(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.resizing.disconnect();
    this.sharpness.dispose();
    this.engine.dispose();
  }

  private draw(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
    const { scene, floor, grips, materials } = this;
    this.sharpness.prepare();
    for (const layer of ['items', 'marks', 'onTop'] as const) this.layers[layer].show(this.shown[layer]);
    if (floor) Object.assign(floor.mesh, { material: materials.floor, isVisible: this.orbit.eye[2] > 0 });
    this.orbit.aim();
    grips.arrange(this.canvas.clientHeight || 1);
    // Shaders and the floor's picture arrive in their own time.
    const isReady = scene.isReady() && grips.isReady && materials.floorPicture.isReady;
    this.engine.beginFrame();
    scene.render();
    this.engine.endFrame();
    if (isReady) this.listener.drawn();
    else this.redraw();
  }
}
