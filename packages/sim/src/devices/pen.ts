import { length2, type Pose, type Ray2, type Rgb, type StateHash } from '@inktrack/geometry';
import { seatOfPen } from '../ink/ink.ts';
import type { Trail } from '../ink/trail.ts';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { Mount } from '../physics/ray.ts';
import { Probe } from '../scenery.ts';
import type { World } from '../world.ts';

/** The tip is sprung: it draws on a surface this far above or below where it rests. */
const TRAVEL_MM = { up: 12, down: 5 };
const UNDER_A_PEN = Layer.floor | Layer.solid | Layer.prop;
const DEFAULT_WIDTH_MM = 10;

export class Pen {
  down = false;
  widthMm = DEFAULT_WIDTH_MM;
  color: Rgb;
  /** A locked pen takes no orders from its program. */
  locked = false;
  private readonly mount: Mount;
  private readonly probe = new Probe();
  private probedAtTick = -1;
  private lastSurface: number | undefined;
  private lastU = 0;
  private lastV = 0;
  private readonly sweep: Ray2 = { x: 0, y: 0, dx: 0, dy: 0 };

  constructor(
    private readonly world: World,
    readonly trail: Trail,
    body: Body,
    pose: Pose,
    private readonly seatColor: Rgb,
  ) {
    this.mount = new Mount(body, pose, [0, 0, TRAVEL_MM.up], [0, 0, -1]);
    this.color = seatColor;
  }

  /** Where the tip is, and on which surface, if it touches one. */
  get tip(): Probe {
    const { probe, world, mount } = this;
    if (this.probedAtTick === world.tick) return probe;
    this.probedAtTick = world.tick;
    mount.aim(probe);
    world.scenery.look(probe, TRAVEL_MM.up + TRAVEL_MM.down, UNDER_A_PEN, mount.body);
    if (!probe.body) probe.distanceMm = TRAVEL_MM.up;
    return probe;
  }

  reset(): void {
    if (this.locked) return;
    this.down = false;
    this.widthMm = DEFAULT_WIDTH_MM;
    this.color = this.seatColor;
  }

  carried(): void {
    this.trail.lift();
    this.probedAtTick = -1;
  }

  /** Drawing before the step as well makes a stroke start exactly where the pen came down. */
  beforeStep(): void {
    if (this.down && !this.trail.tip) this.draw();
    this.lastSurface = this.trail.tip?.style.surface;
    this.lastU = this.probe.u;
    this.lastV = this.probe.v;
  }

  afterStep(): void {
    if (this.down) this.draw();
    else this.trail.lift();
  }

  /** The seat whose ink the tip's centre touched during the last step. This pen's own fresh ink does not count. */
  touchedInkOf(): number | undefined {
    const { surface, u, v } = this.tip;
    if (surface === undefined) return undefined;
    const { sweep } = this;
    const movedMm = surface === this.lastSurface ? length2(this.lastU - u, this.lastV - v) : 0;
    sweep.x = u;
    sweep.y = v;
    sweep.dx = movedMm > 0 ? (this.lastU - u) / movedMm : 1;
    sweep.dy = movedMm > 0 ? (this.lastV - v) / movedMm : 0;
    const index = this.world.ink.indexOf(surface);
    index.distanceAlong(sweep, movedMm, this.trail.id);
    const pen = index.met?.style.pen;
    return pen && seatOfPen(pen.id);
  }

  addTo(hash: StateHash): void {
    hash.add(this.trail.lengthMm);
    hash.add(this.down ? this.widthMm : 0);
    hash.addInt(this.color);
  }

  private draw(): void {
    const { surface, u, v } = this.tip;
    if (surface === undefined) this.trail.lift();
    else this.trail.draw(surface, u, v, this.color, this.widthMm);
  }
}
