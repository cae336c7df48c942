import type { Connection } from './services.ts';

type Watcher = Connection<{ frame: Uint8Array }>;

/** A client that is this far behind, not counting a keyframe, stops getting frames until it has caught up. */
const MAX_BACKLOG_BYTES = 128_000;
/** A keyframe serves newcomers for this many frames. A larger one took the match longer to make, so it lasts longer. */
const KEYFRAME_LIFE = { leastFrames: 10, bytesPerFrame: 10_000 };

/**
 * Relays one match's frames. Frames only make sense in order, so a client that has missed any starts from a keyframe.
 * However many come and go, the match is asked for a keyframe only when the last has grown old.
 */
export class Audience {
  private readonly following = new Set<Watcher>();
  private readonly waiting = new Set<Watcher>();
  private readonly lagging = new Set<Watcher>();
  /** The latest keyframe and the frames since, or nothing once that is too old. */
  private opening: Uint8Array[] = [];
  private keyframeBytes = 0;
  private isRequested = false;

  constructor(private readonly requestKeyframe: () => void) {}

  add(connection: Watcher): void {
    if (this.opening.length > 0) {
      this.admit(connection);
      return;
    }
    if (!this.isRequested) this.requestKeyframe();
    this.isRequested = true;
    this.waiting.add(connection);
  }

  /** Starts a client afresh, but piles nothing on one that has stopped reading. */
  restart(connection: Watcher): void {
    this.remove(connection);
    if (connection.backlogBytes() > MAX_BACKLOG_BYTES) this.lagging.add(connection);
    else this.add(connection);
  }

  remove(connection: Watcher): void {
    for (const group of [this.following, this.waiting, this.lagging]) group.delete(connection);
  }

  relayFrame(frame: Uint8Array): void {
    const life = Math.max(KEYFRAME_LIFE.leastFrames, this.keyframeBytes / KEYFRAME_LIFE.bytesPerFrame);
    if (this.opening.length > life) this.opening = [];
    else if (this.opening.length > 0) this.opening.push(frame);
    for (const connection of this.following) {
      if (connection.backlogBytes() <= MAX_BACKLOG_BYTES + this.keyframeBytes) {
        connection.send('frame', frame);
      } else {
        this.following.delete(connection);
        this.lagging.add(connection);
      }
    }
    for (const connection of [...this.lagging]) if (connection.backlogBytes() === 0) this.restart(connection);
  }

  relayKeyframe(keyframe: Uint8Array): void {
    this.opening = [keyframe];
    this.keyframeBytes = keyframe.length;
    this.isRequested = false;
    for (const connection of this.waiting) this.admit(connection);
    this.waiting.clear();
  }

  /** The match is over. Whoever is behind, and whoever comes later, sees how it ended. */
  finish(keyframe: Uint8Array): void {
    for (const connection of this.lagging) this.waiting.add(connection);
    this.lagging.clear();
    this.relayKeyframe(keyframe);
  }

  private admit(connection: Watcher): void {
    for (const frame of this.opening) connection.send('frame', frame);
    this.following.add(connection);
  }
}
