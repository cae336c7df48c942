import { surfacesOf } from '@inktrack/formats';
import { compose, type Pose } from '@inktrack/geometry';
import type { InkOp, Stage, Track, Trails } from '@inktrack/protocol';
import { ArenaMeshes, paintOps } from './arena-meshes.ts';
import { poseOfTrack } from './axes.ts';
import { LayerOrder, type Materials } from './materials.ts';
import type { Moment } from './moment.ts';
import type { Picture } from './replay-playback.ts';
import { Robots, trackedPoses } from './robots.ts';
import type { SensedMeshes } from './sensed-meshes.ts';
import { Strokes } from './strokes.ts';

/** The cameras close in with the boundary, but no further than this. */
const LEAST_REACH_MM = 800;
const BOUNDARY_MARGIN_MM = 110;

/** The meshes of one match. */
export class MatchView implements Picture {
  readonly robots: Robots;
  moment: Moment = { tick: 0, boundaryMm: 0, tracks: [] };
  private readonly arena: ArenaMeshes;
  private readonly paint: Strokes;
  private readonly ink: Strokes;

  constructor(
    materials: Materials,
    sensed: SensedMeshes,
    readonly stage: Stage,
    /** Hears all the ink that is drawn. */
    private readonly trails?: Trails,
  ) {
    const { arena } = stage;
    const layer = { material: materials.stroke, sensed, surfaces: surfacesOf(arena) };
    materials.dress(stage);
    this.arena = new ArenaMeshes(materials, arena, sensed);
    this.robots = new Robots(stage, { body: materials.robot, patch: materials.patch });
    this.paint = new Strokes({ ...layer, order: LayerOrder.paint });
    this.ink = new Strokes({
      ...layer,
      isInk: true,
      order: LayerOrder.ink,
      halo: arena.theme === 'glow' ? materials.halo : undefined,
    });
    for (const op of paintOps(arena)) this.paint.apply(op);
  }

  /** Half the width of the part of the arena that is in play. */
  get reachMm(): number {
    const { boundaryMm } = this.moment;
    return boundaryMm > 0
      ? Math.max(LEAST_REACH_MM, boundaryMm + BOUNDARY_MARGIN_MM)
      : 0.58 * Math.max(...this.stage.arena.size);
  }

  draw(op: InkOp): void {
    this.ink.apply(op);
    this.trails?.apply(op);
  }

  clearInk(): void {
    this.ink.clear();
    if (this.trails) this.trails.all = [];
  }

  cast(stage: Stage): void {
    this.robots.cast(stage);
  }

  show(moment: Moment): void {
    this.moment = moment;
    this.robots.update(moment.tracks);
    this.arena.update(moment.boundaryMm, moment.tracks.slice(this.stage.seats.length));
    this.paint.upload();
    this.ink.upload();
  }

  setGlow(glows: boolean): void {
    this.ink.setGlow(glows);
  }

  /** Undefined once the robot has left. */
  poseOf(seat: number): Pose | undefined {
    const track = this.moment.tracks[seat];
    return seat < this.stage.seats.length && track?.length > 0 ? poseOfTrack(track) : undefined;
  }

  poseOfProp(index: number): Pose | undefined {
    const track = this.moment.tracks[this.stage.seats.length + index];
    return track?.length > 0 ? poseOfTrack(track) : undefined;
  }

  colorSensorsOf(seat: number, track: Track): { port: string; pose: Pose }[] {
    const links = this.robots.linksOf(seat);
    const poses = trackedPoses(links, track);
    return links.flatMap(({ parts }, i) =>
      parts.flatMap(({ part, pose }) =>
        part.type === 'colorSensor' ? [{ port: part.port, pose: compose(poses[i], pose) }] : [],
      ),
    );
  }

  restoreGraphics(): void {
    this.paint.uploadAll();
    this.ink.uploadAll();
  }

  dispose(): void {
    this.arena.dispose();
    this.robots.dispose();
    this.paint.clear();
    this.ink.clear();
  }
}
