import type { Connection } from './services.ts';

/** A client that is this far behind, not counting a keyframe, stops getting frames until it has caught up. */
const MAX_BACKLOG_BYTES = 128_000;

/** Relays one match's frames. Frames only make sense in order, so a client that has missed any waits for a keyframe. */
export class Audience {
  private readonly following = new Set<Connection>();
  private readonly waiting = new Set<Connection>();
  private readonly lagging = new Set<Connection>();
  private keyframeBytes = 0;
  private lastKeyframe: Uint8Array | undefined;

  constructor(private readonly requestKeyframe: () => void) {}

  add(connection: Connection): void {
    if (this.lastKeyframe) {
      connection.send('frame', this.lastKeyframe);
      return;
    }
    if (this.waiting.size === 0) this.requestKeyframe();
    this.waiting.add(connection);
  }

  remove(connection: Connection): void {
    for (const group of [this.following, this.waiting, this.lagging]) group.delete(connection);
  }

  relayFrame(frame: Uint8Array): void {
    for (const connection of this.lagging) {
      if (connection.backlogBytes() > 0) continue;
      this.lagging.delete(connection);
      this.add(connection);
    }
    for (const connection of this.following) {
      if (connection.backlogBytes() <= MAX_BACKLOG_BYTES + this.keyframeBytes) {
        connection.send('frame', frame);
      } else {
        this.following.delete(connection);
        this.lagging.add(connection);
      }
    }
  }

  relayKeyframe(keyframe: Uint8Array): void {
    this.keyframeBytes = keyframe.length;
    for (const connection of this.waiting) {
      connection.send('frame', keyframe);
      this.following.add(connection);
    }
    this.waiting.clear();
  }

  /** The match is over. Whoever is behind, and whoever comes later, sees how it ended. */
  finish(keyframe: Uint8Array): void {
    this.lastKeyframe = keyframe;
    for (const connection of [...this.waiting, ...this.lagging]) connection.send('frame', keyframe);
    for (const group of [this.following, this.waiting, this.lagging]) group.clear();
  }
}
