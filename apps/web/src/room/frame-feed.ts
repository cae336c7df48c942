import { isKeyframe } from '@inktrack/protocol';

/** Hands frames to the viewer, and keeps those that arrive while it is still loading. */
export class FrameFeed {
  private waiting: Uint8Array[] = [];
  private sink: ((frame: Uint8Array) => void) | undefined;

  push(frame: Uint8Array): void {
    if (this.sink) this.sink(frame);
    else if (isKeyframe(frame)) this.waiting = [frame];
    else if (this.waiting.length > 0) this.waiting.push(frame);
  }

  /** The sink's first frame is a keyframe. Returns a function that disconnects it. */
  connect(sink: (frame: Uint8Array) => void): () => void {
    let started = false;
    this.sink = (frame) => {
      started ||= isKeyframe(frame);
      if (started) sink(frame);
    };
    for (const frame of this.waiting.splice(0)) this.sink(frame);
    return () => {
      this.sink = undefined;
    };
  }
}
