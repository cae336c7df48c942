import { surfacesOf } from '@inktrack/formats';
import { LayerOrder, type Materials } from './materials.ts';
import { type Recording, ReplayPlayback } from './replay-playback.ts';
import { Robots } from './robots.ts';
import { Strokes } from './strokes.ts';

/** Another run's robots and ink, seen through. No sensor sees them. After its end, it stays as it ended. */
export class Ghost {
  private readonly robots: Robots;
  private readonly ink: Strokes;
  private readonly playback: ReplayPlayback;

  constructor(materials: Materials, recording: Recording) {
    const { stage } = recording;
    this.robots = new Robots(stage, { body: materials.ghost });
    this.ink = new Strokes({
      material: materials.ghostStroke,
      surfaces: surfacesOf(stage.arena),
      order: LayerOrder.ghostInk,
    });
    this.playback = new ReplayPlayback(recording, {
      draw: (op) => this.ink.apply(op),
      clearInk: () => this.ink.clear(),
      cast: (now) => this.robots.cast(now),
    });
  }

  get isInked(): boolean {
    return this.playback.isInked;
  }

  show(tick: number): void {
    this.playback.moveTo(tick);
    this.robots.update(this.playback.moment.tracks);
    this.ink.upload();
  }

  restoreGraphics(): void {
    this.ink.uploadAll();
  }

  dispose(): void {
    this.robots.dispose();
    this.ink.clear();
  }
}
