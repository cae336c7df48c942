// A block is a few seconds of frames that decode without any other, so each one is a keyframe for the poses. Its lasting
// ink lies apart from its motion, so a seek reads the ink of earlier blocks and nothing else of them.
import { BitReader, BitWriter } from '../bits.ts';
import type { Frame, InkOp, MatchEvent } from '../frame.ts';
import { joined, packJson, type Room, unpackJson, viewOf, word } from './chunks.ts';
import { eventsSchema } from './contents.ts';
import { readInk, type TimedInk, writeInk } from './ink-coding.ts';
import { readMotion, writeMotion } from './motion-coding.ts';
import { readSeries, writeSeries } from './series.ts';

/** Four seconds, which is also the most that a crash of the server loses. */
export const BLOCK_FRAMES = 80;

/** What a block's content must fit. */
export interface Shape {
  seats: number;
  tracks: number;
  surfaces: number;
}

/** The lasting operations, and then where each tip had got to by the block's end, as if in one more frame. */
function lastingInk(frames: Frame[]): TimedInk[] {
  const timed: TimedInk[] = [];
  const tips = new Map<number, InkOp>();
  for (const [frame, { ink: ops }] of frames.entries()) {
    for (const ink of ops) {
      if (ink.op === 'tip') tips.set(ink.pen, ink);
      else timed.push({ frame, ink });
      if (ink.op !== 'tip' && ink.op !== 'erase') tips.delete(ink.pen);
    }
  }
  return [...timed, ...[...tips.values()].map((ink) => ({ frame: frames.length, ink }))];
}

/** Takes 1 to `BLOCK_FRAMES` frames, in each of which a pen's tip comes at most once, after the other ink. */
export function encodeBlock(frames: Frame[]): Uint8Array {
  const out = new BitWriter();
  const section = (write: () => void): Uint8Array => {
    write();
    return out.take();
  };
  const events = frames.flatMap(({ events }, frame) => events.map((event) => ({ frame, event })));
  const sections = [
    section(() => {
      out.unsigned(frames.length);
      writeSeries(
        out,
        frames.map(({ tick }) => tick),
      );
    }),
    events.length > 0 ? packJson(events) : new Uint8Array(0),
    section(() => writeInk(out, lastingInk(frames))),
    section(() => writeMotion(out, frames)),
  ];
  return joined(sections.flatMap((bytes) => [word(bytes.length), bytes]));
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
