import { LIMITS, props, type Robot, surfacesOf } from '@inktrack/formats';
import type { Frame, InkOp, MatchEvent, Stage } from '../frame.ts';
import { TICKS_PER_FRAME, TICKS_PER_SECOND } from '../time.ts';
import { Block, type Shape } from './block.ts';
import { afterSignature, type Chunk, ChunkType, chunksIn, roomInFile, unpackJson } from './chunks.ts';
import { endSchema, headSchema, type Outcome, type ReplayHead } from './contents.ts';
import { decoding, ReplayError } from './fault.ts';

/** Enough to play across the edge between two blocks, in either direction. */
const DECODED_BLOCKS = 3;
const MOST_TICKS = LIMITS.matchSeconds * TICKS_PER_SECOND;

/** Of a file, or of its start alone. */
export function readHead(bytes: Uint8Array, fileName: string): ReplayHead {
  const [head] = chunksIn(afterSignature(bytes, fileName), fileName);
  return decoding(fileName, () => unpackJson(head.payload, roomInFile(), headSchema));
}

/** A recorded match. It decodes only the blocks that are asked for, so any method may throw that the file is corrupt. */
export class Replay {
  readonly stage: Stage;
  readonly startedAt: number | undefined;
  readonly events: MatchEvent[] = [];
  /** Undefined while the match is still being recorded. */
  outcome: Outcome | undefined;
  readonly blocks: Block[] = [];
  /** What only an export has. `readProof` makes sense of it. */
  readonly proofChunks: Chunk[] = [];
  private readonly shape: Shape;
  private readonly room = roomInFile();
  private readonly decoded = new Map<Block, Frame[]>();
  private readonly swaps: { frameTick: number; seat: number; robot: Robot }[] = [];

  static read(bytes: Uint8Array, fileName: string): Replay {
    const replay = Replay.readSoFar(bytes, fileName);
    if (!replay.outcome) throw new ReplayError('cutOff', fileName);
    return replay;
  }

  /** For a match that may still be running. It must have at least one block. */
  static readSoFar(bytes: Uint8Array, fileName: string): Replay {
    const [head, ...rest] = chunksIn(afterSignature(bytes, fileName), fileName);
    if (!head) throw new ReplayError('cutOff', fileName);
    const replay = decoding(fileName, () => new Replay(head, fileName));
    replay.add(rest);
    if (replay.blocks.length === 0) throw new ReplayError('cutOff', fileName);
    return replay;
  }

  private constructor(
    head: Chunk,
    readonly fileName: string,
  ) {
    if (head.type !== ChunkType.head) throw new RangeError('The head is missing.');
    const { stage, startedAt } = unpackJson(head.payload, this.room, headSchema);
    const seats = stage.seats.length;
    this.stage = stage;
    this.startedAt = startedAt;
    this.shape = { seats, tracks: seats + props(stage.arena).length, surfaces: surfacesOf(stage.arena).length };
  }

  get lastTick(): number {
    return this.blocks.at(-1)?.lastTick ?? -1;
  }

  /** Takes the chunks that were recorded after those that it has. */
  extend(bytes: Uint8Array): void {
    this.add([...chunksIn(bytes, this.fileName)]);
  }

  /** The stage with the robots that the seats have in `frameAt(tick)`. */
  stageAt(tick: number): Stage {
    const robots = [...this.stage.robots];
    const seats = [...this.stage.seats];
    const latest = new Map(
      this.swaps.filter(({ frameTick }) => frameTick <= tick).map(({ seat, robot }) => [seat, robot]),
    );
    for (const [seat, robot] of latest) seats[seat] = { ...seats[seat], robot: robots.push(robot) - 1 };
    return { ...this.stage, robots, seats };
  }

  /** The latest frame at or before this tick, with only its own ink and events. */
  frameAt(tick: number): Frame {
    const frames = this.framesOf(this.blocks[this.blockIndexAt(tick)]);
    return frames.findLast((frame) => frame.tick <= tick) ?? frames[0];
  }

  frameAfter(tick: number): Frame | undefined {
    const index = this.blockIndexAt(tick);
    const block = this.blocks[this.blocks[index].lastTick > tick ? index : index + 1];
    return block && this.framesOf(block).find((frame) => frame.tick > tick);
  }

  *frames(): Generator<Frame> {
    for (const block of this.blocks) yield* decoding(this.fileName, () => block.frames());
  }

  /** Takes the ink from how it was at one tick to how it is at a later one. Before tick 0, the arena is clean. */
  *ink(afterTick: number, untilTick: number): Generator<InkOp> {
    for (const block of this.blocks.slice(this.blockIndexAt(afterTick), this.blockIndexAt(untilTick) + 1)) {
      if (block.lastTick <= afterTick) continue;
      if (block.ticks[0] > afterTick && block.lastTick <= untilTick) {
        yield* decoding(this.fileName, () => block.allInk());
      } else {
        for (const { tick, ink } of this.framesOf(block)) if (tick > afterTick && tick <= untilTick) yield* ink;
      }
    }
  }

  private blockIndexAt(tick: number): number {
    let [low, high] = [0, this.blocks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.blocks[middle].ticks[0] <= tick) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private framesOf(block: Block): Frame[] {
    const frames = this.decoded.get(block) ?? decoding(this.fileName, () => block.frames());
    this.decoded.delete(block);
    this.decoded.set(block, frames);
    for (const oldest of this.decoded.keys()) if (this.decoded.size > DECODED_BLOCKS) this.decoded.delete(oldest);
    return frames;
  }

  private add(chunks: Chunk[]): void {
    decoding(this.fileName, () => {
      for (const chunk of chunks) {
        if (this.outcome || chunk.type === ChunkType.head) throw new RangeError('A chunk is out of place.');
        if (chunk.type === ChunkType.block) this.addBlock(new Block(chunk.payload, this.shape, this.room));
        else if (chunk.type === ChunkType.end) this.end(chunk.payload);
        else this.proofChunks.push(chunk);
      }
    });
  }

  /** Frames start at tick 0 and leave no gap, so a block that is missing or out of order shows. */
  private addBlock(block: Block): void {
    let before = this.lastTick;
    for (const tick of block.ticks) {
      const most = before < 0 ? 0 : Math.min(before + TICKS_PER_FRAME, MOST_TICKS);
      if (tick <= before || tick > most) throw new RangeError('A frame is missing.');
      before = tick;
    }
    this.blocks.push(block);
    for (const { frame, event } of block.events) {
      this.events.push(event);
      if (event.kind === 'robot')
        this.swaps.push({ frameTick: block.ticks[frame], seat: event.seat, robot: event.robot });
    }
  }

  private end(payload: Uint8Array): void {
    const { lastTick, ...outcome } = unpackJson(payload, this.room, endSchema);
    const standings = outcome.ending === 'finished' ? this.shape.seats : 0;
    if (lastTick !== this.lastTick || lastTick < 0 || outcome.standings.length !== standings)
      throw new RangeError('The end does not fit.');
    this.outcome = outcome;
  }
}
