import { LIMITS } from '@inktrack/formats';
import { BitReader } from './bits.ts';
import { FRAME_VERSION, type Frame, INK_STEPS_PER_MM, type InkOp, POSE_LENGTH, type Track } from './frame.ts';
import {
  BOUNDARY_STEPS_PER_MM,
  CORRECTION_ORDER,
  INK_MOVE_ORDER,
  INK_OPS,
  type PenState,
  stepsAt,
  TrackCode,
  type TrackState,
} from './frame-coding.ts';

const damaged = (): RangeError => new RangeError('The frame is damaged, or its keyframe is missing.');

function known<T>(state: T | undefined): T {
  if (state === undefined) throw damaged();
  return state;
}

function readTexts(input: BitReader): Pick<Frame, 'stage' | 'events'> {
  const [stage, events] = [input.text(), input.text()];
  try {
    const read = { stage: stage ? JSON.parse(stage) : undefined, events: events ? JSON.parse(events) : [] };
    if (Array.isArray(read.events)) return read;
  } catch {
    // It is refused below.
  }
  throw damaged();
}

export function isKeyframe(bytes: Uint8Array): boolean {
  const input = new BitReader(bytes);
  input.bits(8);
  return input.unsigned() > 0;
}

/** Unpacks a keyframe, and then every frame that follows it, in order. */
export class FrameDecoder {
  private readonly tracks: TrackState[] = [];
  private readonly pens: PenState[] = [];

  decode(bytes: Uint8Array): Frame {
    const input = new BitReader(bytes);
    const version = input.bits(8);
    if (version !== FRAME_VERSION) throw new RangeError(`The frame has version ${version}, not ${FRAME_VERSION}.`);
    const { stage, events } = readTexts(input);
    return {
      stage,
      events,
      tick: input.unsigned(12),
      boundaryMm: input.unsigned() / BOUNDARY_STEPS_PER_MM,
      tracks: Array.from({ length: input.count() }, (_, i) => this.readTrack(input, i)),
      ink: this.readInk(input),
    };
  }

  private readTrack(input: BitReader, index: number): Track {
    const code = input.unsigned();
    if (code === TrackCode.whole) {
      const state: TrackState = { values: [], changes: [] };
      for (let left = input.count(); left > 0; left--) {
        state.values.push(input.signed());
        state.changes.push(input.signed());
      }
      if (state.values.length > 0 && state.values.length < POSE_LENGTH) throw damaged();
      this.tracks[index] = state;
    } else {
      const { values, changes } = known(this.tracks[index]);
      for (let i = 0; i < values.length; i++) {
        if (code === TrackCode.corrected) changes[i] += input.signed(CORRECTION_ORDER);
        values[i] += changes[i];
      }
    }
    return this.tracks[index].values.map((value, i) => value / stepsAt(i));
  }

  private readInk(input: BitReader): InkOp[] {
    let pen = 0;
    return Array.from({ length: input.count() }, (): InkOp => {
      const op = known(INK_OPS[input.unsigned()]);
      if (op === 'erase') return { op, seat: input.unsigned() };
      pen += input.signed(3);
      if (op !== 'start') return { op, pen, ...this.readPoint(input, pen) };
      if (pen < 0 || pen >= LIMITS.robots * LIMITS.pens) throw damaged();
      const style = { surface: input.unsigned(), color: input.bits(24), widthMm: input.unsigned() / INK_STEPS_PER_MM };
      this.pens[pen] = { u: 0, v: 0 };
      return { op, pen, ...style, ...this.readPoint(input, pen) };
    });
  }

  private readPoint(input: BitReader, pen: number): { u: number; v: number } {
    const last = known(this.pens[pen]);
    last.u += input.signed(INK_MOVE_ORDER);
    last.v += input.signed(INK_MOVE_ORDER);
    return { u: last.u / INK_STEPS_PER_MM, v: last.v / INK_STEPS_PER_MM };
  }
}
