// A block is a few seconds of frames that decode without any other, so each one is a keyframe for the poses. Its lasting
// ink lies apart from its motion, so a seek reads the ink of earlier blocks and nothing else of them.
import { BitReader, BitWriter } from '../bits.ts';
import type { Frame, InkOp, MatchEvent } from '../frame.ts';
import { joined, packJson, type Room, unpackJson, viewOf, word } from './chunks.ts';
import { eventsSchema } from './contents.ts';
import { readInk, type TimedInk, writeInk } from './ink-coding.ts';
import { MotionWriter, readMotion } from './motion-coding.ts';
import { readSeries, writeSeries } from './series.ts';

/** Four seconds, which is also the most that a crash of the server loses. */
export const BLOCK_FRAMES = 80;

/** What a block's content must fit. */
export interface Shape {
  seats: number;
  tracks: number;
  surfaces: number;
}

/** Packs blocks, one after another. In each frame a pen's tip must come at most once, after the other ink. */
export class BlockWriter {
  private readonly motion = new MotionWriter();
  private readonly tips = new Map<number, InkOp>();
  private ticks: number[] = [];
  private events: Block['events'] = [];
  private lasting: TimedInk[] = [];

  get frames(): number {
    return this.ticks.length;
  }

  add(added: Frame): void {
    const frame = this.frames;
    this.ticks.push(added.tick);
    for (const event of added.events) this.events.push({ frame, event });
    for (const ink of added.ink) {
      if (ink.op === 'tip') this.tips.set(ink.pen, ink);
      else this.lasting.push({ frame, ink });
      if (ink.op !== 'tip' && ink.op !== 'erase') this.tips.delete(ink.pen);
    }
    this.motion.add(added);
  }

  /** The 1 to `BLOCK_FRAMES` frames since this was last called. */
  take(): Uint8Array {
    const { ticks, events, lasting, frames } = this;
    const out = new BitWriter();
    const section = (write: () => void): Uint8Array => {
      write();
      return out.take();
    };
    // Where each tip had got to by the block's end, as if in one more frame.
    for (const ink of this.tips.values()) lasting.push({ frame: frames, ink });
    this.tips.clear();
    this.ticks = [];
    this.events = [];
    this.lasting = [];
    const sections = [
      section(() => {
        out.unsigned(frames);
        writeSeries(out, ticks);
      }),
      events.length > 0 ? packJson(events) : new Uint8Array(0),
      section(() => writeInk(out, lasting)),
      section(() => this.motion.drainTo(out)),
    ];
    return joined(sections.flatMap((bytes) => [word(bytes.length), bytes]));
  }
}

export function encodeBlock(frames: Frame[]): Uint8Array {
  const writer = new BlockWriter();
  for (const frame of frames) writer.add(frame);
  return writer.take();
}

/** Only its ticks and events are read at once. */
export class Block {
  readonly ticks: number[];
  readonly events: { frame: number; event: MatchEvent }[];
  private readonly ink: Uint8Array;
  private readonly motion: Uint8Array;

  constructor(
    readonly payload: Uint8Array,
    private readonly shape: Shape,
    room: Room,
  ) {
    let at = 0;
    const [ticks, events, ink, motion] = [0, 1, 2, 3].map(() => {
      const start = at + 4;
      at = start + viewOf(payload).getUint32(at);
      return payload.subarray(start, at);
    });
    const input = new BitReader(ticks);
    const count = input.unsigned();
    if (count < 1 || count > BLOCK_FRAMES || at !== payload.length) throw new RangeError('The block is malformed.');
    this.ticks = readSeries(input, count);
    this.events = events.length > 0 ? unpackJson(events, room, eventsSchema(shape.seats, count)) : [];
    this.ink = ink;
    this.motion = motion;
  }

  get lastTick(): number {
    return this.ticks[this.ticks.length - 1];
  }

  /** What the whole block does to the ink. */
  allInk(): InkOp[] {
    return this.timedInk().map(({ ink }) => ink);
  }

  frames(): Frame[] {
    const frames = this.ticks.map((tick): Frame => ({ tick, boundaryMm: 0, tracks: [], ink: [], events: [] }));
    for (const { frame, ink } of this.timedInk()) if (frame !== frames.length) frames[frame].ink.push(ink);
    for (const { frame, event } of this.events) frames[frame].events.push(event);
    readMotion(new BitReader(this.motion), frames, this.shape);
    return frames;
  }

  private timedInk(): TimedInk[] {
    return readInk(new BitReader(this.ink), this.shape);
  }
}
