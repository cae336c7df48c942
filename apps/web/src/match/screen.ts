import type { MatchEvent, Stage } from '@inktrack/protocol';
import type { CameraMode, Viewer } from '@inktrack/scene';
import { signal } from '@preact/signals';

const FEED = { lines: 3, seconds: 5 };

/** What the 3D view is showing, for the parts of the page around it. */
export class Screen {
  readonly viewer = signal<Viewer | undefined>(undefined);
  readonly stage = signal<Stage | undefined>(undefined);
  readonly camera = signal<CameraMode>('orbit');
  /** The robot that the follow camera and the sensor panel stay with. */
  readonly followed = signal(0);
  readonly wholeSeconds = signal(0);
  /** The latest robots to go out. */
  readonly feed = signal<Extract<MatchEvent, { kind: 'out' }>[]>([]);
  private fedAtSeconds = 0;

  begin(stage: Stage): void {
    this.stage.value = stage;
    this.feed.value = [];
  }

  note(event: MatchEvent): void {
    if (event.kind !== 'out') return;
    this.feed.value = [...this.feed.value, event].slice(-FEED.lines);
    this.fedAtSeconds = this.wholeSeconds.value;
  }

  showTime(seconds: number): void {
    this.wholeSeconds.value = Math.floor(seconds);
    if (this.feed.value.length > 0 && seconds > this.fedAtSeconds + FEED.seconds) this.feed.value = [];
  }
}
