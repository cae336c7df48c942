import type { Match } from '@inktrack/match';
import type { Frame, Stage } from '@inktrack/protocol';
import { BLOCK_FRAMES, BlockWriter, type Outcome, ProofWriter, takeBlockChunk } from '@inktrack/protocol/replay';
import { engineFingerprint } from './assets.ts';
import { TrailSketch } from './trail-sketch.ts';

/** A few more seconds of a match. */
export interface Recorded {
  lastTick: number;
  /** The chunk that anyone may see, and those that only an export has. */
  block: Uint8Array;
  proof: Uint8Array;
  /** Where each robot has driven so far, as a few points in mm: x, y, x, y and so on. */
  trails: number[][];
}

/** Steps a match and takes its frames, and meanwhile packs them for its replay. */
export class Recorder {
  readonly stage: Stage;
  /** The match as it stood before its first tick. */
  readonly firstFrame: Frame;
  private readonly proof: ProofWriter;
  private readonly sketch: TrailSketch;
  private readonly block = new BlockWriter();
  private readonly checks: number[] = [];
  private lastTick = -1;
  private flushedTick = 0;
  /** What has been shown while the clock stood. A replay has one frame for a tick, so this joins the next. */
  private held: Frame | undefined;

  constructor(
    private readonly match: Match,
    private readonly deliver: (recorded: Recorded) => void,
  ) {
    this.proof = new ProofWriter(engineFingerprint(), match.setup);
    this.sketch = new TrailSketch(match.seats.length);
    this.firstFrame = this.takeFrame();
    this.stage = match.keyframe().stage;
  }

  step(): void {
    this.match.step();
    this.checks.push(this.match.check);
  }

  takeFrame(): Frame {
    const frame = this.match.takeFrame();
    const { held } = this;
    this.held = held
      ? { ...frame, ink: [...held.ink, ...frame.ink], events: [...held.events, ...frame.events] }
      : frame;
    if (!this.match.awaitsReferee) this.keepHeld();
    return frame;
  }

  /** Call it straight after a frame. It delivers what is left. */
  finish(): Outcome {
    this.keepHeld();
    this.flush();
    return outcomeOf(this.match);
  }

  /** Delivers the frames so far, without waiting for a block's worth. Call it straight after a frame. */
  flush(): void {
    const { block, match, proof, lastTick } = this;
    if (block.frames === 0) return;
    proof.add(match.takeInputs(), this.checks.splice(0, lastTick - this.flushedTick));
    this.flushedTick = lastTick;
    this.deliver({
      lastTick,
      block: takeBlockChunk(block),
      proof: proof.take(),
      trails: this.sketch.trails(),
    });
  }

  private keepHeld(): void {
    const frame = this.held;
    if (!frame || frame.tick === this.lastTick) return;
    this.held = undefined;
    this.lastTick = frame.tick;
    this.sketch.add(frame);
    this.block.add(frame);
    if (this.block.frames === BLOCK_FRAMES) this.flush();
  }
}

export function outcomeOf(match: Match): Outcome {
  const { hash, robots } = match.result();
  if (!match.over) return { ending: 'stopped', standings: [], hash };
  return { ending: 'finished', standings: robots.map(({ name: _name, error: _error, ...standing }) => standing), hash };
}
