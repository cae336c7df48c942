import { LIMITS, PORTS } from '@inktrack/formats';
import type { BitReader, BitWriter } from '../bits.ts';
import { type Frame, POSE_LENGTH } from '../frame.ts';
import { inSteps } from './ink-coding.ts';
import { readSeries, writeSeries } from './series.ts';

const STEPS_PER_MM = 10;
const LONGEST_TRACK = POSE_LENGTH + PORTS.length;

/** Tenths of a mm, 4096ths for the quaternion, and degrees. Stored files depend on these, whatever live frames come to use. */
const stepsAt = (index: number): number => (index < 3 ? STEPS_PER_MM : index < POSE_LENGTH ? 4096 : 1);

/** Where a pen's robot is. A pen's tip is stored as its offset from there, which for most pens never changes. */
const anchor = ({ tracks }: Frame, pen: number, axis: number): number =>
  inSteps(tracks[Math.floor(pen / LIMITS.pens)]?.[axis] ?? 0, STEPS_PER_MM);

function readTracks(input: BitReader, frames: Frame[], count: number): void {
  for (let index = 0; index < count; index++) {
    const lengths = readSeries(input, frames.length);
    if (lengths.some((length) => length !== 0 && (length < POSE_LENGTH || length > LONGEST_TRACK)))
      throw new RangeError('A track has no such length.');
    const tracks = lengths.map((length) => new Array<number>(length));
    for (const [i, frame] of frames.entries()) frame.tracks.push(tracks[i]);
    const longest = Math.max(...lengths);
    for (let value = 0; value < longest; value++) {
      const present = tracks.filter(({ length }) => length > value);
      const series = readSeries(input, present.length);
      const steps = stepsAt(value);
      for (let i = 0; i < series.length; i++) present[i][value] = series[i] / steps;
    }
  }
}

function readTips(input: BitReader, frames: Frame[], seats: number): void {
  const pens = input.count();
  for (let left = pens; left > 0; left--) {
    const pen = input.unsigned(4);
    const count = input.unsigned(4);
    if (Math.max(pens - 1, pen) >= seats * LIMITS.pens || count > frames.length) throw new RangeError('Too many tips.');
    const [places, u, v] = [0, 1, 2].map(() => readSeries(input, count));
    for (const [i, place] of places.entries()) {
      const frame = frames[place];
      frame.ink.push({
        op: 'tip',
        pen,
        u: (u[i] + anchor(frame, pen, 0)) / STEPS_PER_MM,
        v: (v[i] + anchor(frame, pen, 1)) / STEPS_PER_MM,
      });
    }
  }
}

/**
 * Gathers all that changes in every frame: the boundary, the poses, and the moving tips of the ink. It keeps plain numbers
 * in lists that it uses again, since frames that were kept for seconds would need the garbage collector's slow pass.
 */
export class MotionWriter {
  private boundaries: number[] = [];
  /** Frame by frame, each track's length and then its values. */
  private readonly values: number[] = [];
  private valueCount = 0;
  private frameStarts: number[] = [];
  private trackCount = 0;
  /** For each pen, the frame, u and v of one tip after another. */
  private readonly pens: { tips: number[]; length: number }[] = [];

  add(frame: Frame): void {
    const { values, boundaries } = this;
    let count = this.valueCount;
    this.frameStarts.push(count);
    this.trackCount = frame.tracks.length;
    for (const track of frame.tracks) {
      values[count++] = track.length;
      for (let i = 0; i < track.length; i++) values[count++] = inSteps(track[i], stepsAt(i));
    }
    this.valueCount = count;
    for (const ink of frame.ink) {
      if (ink.op !== 'tip') continue;
      this.pens[ink.pen] ??= { tips: [], length: 0 };
      const pen = this.pens[ink.pen];
      pen.tips[pen.length++] = boundaries.length;
      pen.tips[pen.length++] = inSteps(ink.u, STEPS_PER_MM) - anchor(frame, ink.pen, 0);
      pen.tips[pen.length++] = inSteps(ink.v, STEPS_PER_MM) - anchor(frame, ink.pen, 1);
    }
    boundaries.push(inSteps(frame.boundaryMm, STEPS_PER_MM));
  }

  /** Writes what it has gathered, and starts afresh. */
  drainTo(out: BitWriter): void {
    writeSeries(out, this.boundaries);
    this.writeTracks(out);
    this.writeTips(out);
    this.boundaries = [];
    this.frameStarts = [];
    this.valueCount = 0;
    for (const pen of this.pens) if (pen) pen.length = 0;
  }

  private writeTracks(out: BitWriter): void {
    const { values, frameStarts: places } = this;
    const series: number[] = [];
    for (let index = 0; index < this.trackCount; index++) {
      const lengths = places.map((at) => values[at]);
      writeSeries(out, lengths);
      const longest = Math.max(...lengths);
      for (let value = 1; value <= longest; value++) {
        let count = 0;
        for (const at of places) if (values[at] >= value) series[count++] = values[at + value];
        series.length = count;
        writeSeries(out, series);
      }
      for (let frame = 0; frame < places.length; frame++) places[frame] += 1 + lengths[frame];
    }
  }

  private writeTips(out: BitWriter): void {
    const used = [...this.pens.entries()].filter(([, pen]) => pen?.length > 0);
    out.unsigned(used.length);
    for (const [index, { tips, length }] of used) {
      out.unsigned(index, 4);
      out.unsigned(length / 3, 4);
      for (let first = 0; first < 3; first++) {
        const series: number[] = [];
        for (let at = first; at < length; at += 3) series.push(tips[at]);
        writeSeries(out, series);
      }
    }
  }
}

/** Fills in frames that have no tracks yet. Tips come after whatever ink a frame already has. */
export function readMotion(
  input: BitReader,
  frames: Frame[],
  { seats, tracks }: { seats: number; tracks: number },
): void {
  for (const [i, steps] of readSeries(input, frames.length).entries()) frames[i].boundaryMm = steps / STEPS_PER_MM;
  readTracks(input, frames, tracks);
  readTips(input, frames, seats);
}
