import { surfacesOf } from '@inktrack/formats';
import { compose, type Pose } from '@inktrack/geometry';
import type { Frame, MatchEvent, Stage, Track } from '@inktrack/protocol';
import { ArenaMeshes, paintOps } from './arena-meshes.ts';
import { poseOfTrack } from './axes.ts';
import { LayerOrder, type Materials } from './materials.ts';
import { Playback } from './playback.ts';
import { linkPoses, Robots } from './robots.ts';
import type { SensedMeshes } from './sensed-meshes.ts';
import { Strokes } from './strokes.ts';

/** The cameras close in with the boundary, but no further than this. */
const LEAST_REACH_MM = 800;
const BOUNDARY_MARGIN_MM = 110;

/** The meshes of one match, from a keyframe onwards. */
export class MatchView {
  readonly playback: Playback;
  private tracks: Track[] = [];
  private readonly arena: ArenaMeshes;
  private readonly robots: Robots;
  private readonly paint: Strokes;
  private readonly ink: Strokes;

  constructor(
    materials: Materials,
    sensed: SensedMeshes,
    readonly stage: Stage,
    keyframe: Frame,
    onEvent: (event: MatchEvent) => void,
  ) {
    const { arena } = stage;
    const layer = { materials, sensed, surfaces: surfacesOf(arena) };
    materials.dress(arena);
    this.arena = new ArenaMeshes(materials, arena, sensed);
    this.robots = new Robots(materials, stage);
    this.paint = new Strokes({ ...layer, order: LayerOrder.paint, glows: false });
    this.ink = new Strokes({ ...layer, order: LayerOrder.ink, glows: arena.theme === 'glow' });
    for (const op of paintOps(arena)) this.paint.apply(op);
    for (const op of keyframe.ink) this.ink.apply(op);
    this.playback = new Playback(keyframe, ({ ink, events }) => {
      for (const op of ink) this.ink.apply(op);
      for (const event of events) {
        if (event.kind === 'robot') this.robots.replace(event.seat, event.robot);
        onEvent(event);
      }
    });
    this.update(0);
  }

  /** Half the width of the part of the arena that is in play. */
  get reachMm(): number {
    const { boundaryMm } = this.playback;
    return boundaryMm > 0
      ? Math.max(LEAST_REACH_MM, boundaryMm + BOUNDARY_MARGIN_MM)
      : 0.58 * Math.max(...this.stage.arena.size);
  }

  update(elapsedMs: number): void {
    this.playback.advance(elapsedMs);
    this.tracks = this.playback.tracks;
    this.robots.update(this.tracks);
    this.arena.update(this.playback.boundaryMm, this.tracks.slice(this.stage.seats.length));
    this.paint.upload();
    this.ink.upload();
  }

  /** Undefined once the robot has left. */
  poseOf(seat: number): Pose | undefined {
    return seat < this.stage.seats.length && this.tracks[seat]?.length > 0 ? poseOfTrack(this.tracks[seat]) : undefined;
  }

  colorSensorsOf(seat: number): { port: string; pose: Pose }[] {
    if (!this.poseOf(seat)) return [];
    const links = this.robots.linksOf(seat);
    const poses = linkPoses(links, this.tracks[seat]);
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
    for (const part of [this.arena, this.robots, this.paint, this.ink]) part.dispose();
  }
}
