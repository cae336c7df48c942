import { BitWriter } from './bits.ts';
import { FRAME_VERSION, type Frame, INK_STEPS_PER_MM, type InkOp, type Stage, type Track } from './frame.ts';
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

/** Packs a match's frames, each as its difference from those before it. */
export class FrameEncoder {
  private readonly out = new BitWriter();
  private readonly tracks: TrackState[] = [];
  private readonly pens: PenState[] = [];
  private readonly corrections: number[] = [];

  /** Every frame of the match goes through here, once and in order. */
  encode(frame: Frame): Uint8Array {
    this.writeHead(frame, undefined);
    frame.tracks.forEach((track, i) => {
      this.writeTrack(track, i);
    });
    this.writeInk(frame.ink, this.pens);
    return this.out.take();
  }

  /** Packs a keyframe of the moment last given to `encode`. A new viewer can follow the stream from it. */
  encodeKeyframe(frame: Frame & { stage: Stage }): Uint8Array {
    this.writeHead(frame, frame.stage);
    for (const state of this.tracks) this.writeWholeTrack(state);
    this.writeInk(frame.ink, []);
    return this.out.take();
  }

  private writeHead({ tick, boundaryMm, events, tracks }: Frame, stage: Stage | undefined): void {
    const { out } = this;
    out.bits(FRAME_VERSION, 8);
    out.text(stage ? JSON.stringify(stage) : '');
    out.text(events.length > 0 ? JSON.stringify(events) : '');
    out.unsigned(tick, 12);
    out.unsigned(Math.round(boundaryMm * BOUNDARY_STEPS_PER_MM));
    out.unsigned(tracks.length);
  }

  private writeWholeTrack({ values, changes }: TrackState): void {
    this.out.unsigned(TrackCode.whole);
    this.out.unsigned(values.length);
    values.forEach((value, i) => {
      this.out.signed(value);
      this.out.signed(changes[i]);
    });
  }

  private writeTrack(track: Track, index: number): void {
    const { out, corrections } = this;
    const state = this.tracks[index];
    if (state?.values.length !== track.length) {
      const values = track.map((value, i) => Math.round(value * stepsAt(i)));
      this.tracks[index] = { values, changes: values.map(() => 0) };
      this.writeWholeTrack(this.tracks[index]);
      return;
    }
    const { values, changes } = state;
    let predicted = true;
    for (let i = 0; i < track.length; i++) {
      const change = Math.round(track[i] * stepsAt(i)) - values[i];
      corrections[i] = change - changes[i];
      predicted &&= corrections[i] === 0;
      values[i] += change;
      changes[i] = change;
    }
    out.unsigned(predicted ? TrackCode.asPredicted : TrackCode.corrected);
    if (!predicted) for (let i = 0; i < track.length; i++) out.signed(corrections[i], CORRECTION_ORDER);
  }

  private writeInk(ops: InkOp[], pens: PenState[]): void {
    const { out } = this;
    let lastPen = 0;
    out.unsigned(ops.length);
    for (const op of ops) {
      out.unsigned(INK_OPS.indexOf(op.op));
      if (op.op === 'erase') {
        out.unsigned(op.seat);
        continue;
      }
      out.signed(op.pen - lastPen, 3);
      lastPen = op.pen;
      if (op.op === 'start') {
        out.unsigned(op.surface);
        out.bits(op.color, 24);
        out.unsigned(Math.round(op.widthMm * INK_STEPS_PER_MM));
        pens[op.pen] = { u: 0, v: 0 };
      }
      const last = pens[op.pen];
      const u = Math.round(op.u * INK_STEPS_PER_MM);
      const v = Math.round(op.v * INK_STEPS_PER_MM);
      out.signed(u - last.u, INK_MOVE_ORDER);
      out.signed(v - last.v, INK_MOVE_ORDER);
      last.u = u;
      last.v = v;
    }
  }
}
