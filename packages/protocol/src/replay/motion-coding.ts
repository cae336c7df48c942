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

function writeTracks(out: BitWriter, frames: Frame[]): void {
  const series: number[] = [];
  for (let index = 0; index < frames[0].tracks.length; index++) {
    const tracks = frames.map((frame) => frame.tracks[index]);
    const lengths = tracks.map(({ length }) => length);
    writeSeries(out, lengths);
    const longest = Math.max(...lengths);
    for (let value = 0; value < longest; value++) {
      let count = 0;
      for (const track of tracks) if (track.length > value) series[count++] = inSteps(track[value], stepsAt(value));
      series.length = count;
      writeSeries(out, series);
    }
  }
}

function readTracks(input: BitReader, frames: Frame[], count: number): void {
  for (let index = 0; index < count; index++) {
    const lengths = readSeries(input, frames.length);
    if (lengths.some((length) => length !== 0 && (length < POSE_LENGTH || length > LONGEST_TRACK)))
      throw new RangeError('A track has no such length.');
    const tracks = frames.map((frame) => {
      frame.tracks.push([]);
      return frame.tracks[index];
    });
    for (let value = 0; value < Math.max(...lengths); value++) {
      const present = tracks.filter((_, frame) => lengths[frame] > value);
      for (const [i, steps] of readSeries(input, present.length).entries()) present[i].push(steps / stepsAt(value));
    }
  }
}

function writeTips(out: BitWriter, frames: Frame[]): void {
  const pens = new Map<number, { frames: number[]; u: number[]; v: number[] }>();
  for (const [index, frame] of frames.entries()) {
    for (const ink of frame.ink) {
      if (ink.op !== 'tip') continue;
      const tips = pens.get(ink.pen) ?? { frames: [], u: [], v: [] };
      tips.frames.push(index);
      tips.u.push(inSteps(ink.u, STEPS_PER_MM) - anchor(frame, ink.pen, 0));
      tips.v.push(inSteps(ink.v, STEPS_PER_MM) - anchor(frame, ink.pen, 1));
      pens.set(ink.pen, tips);
    }
  }
  out.unsigned(pens.size);
  for (const [pen, tips] of [...pens].sort(([a], [b]) => a - b)) {
    out.unsigned(pen, 4);
    out.unsigned(tips.frames.length, 4);
    for (const series of [tips.frames, tips.u, tips.v]) writeSeries(out, series);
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

/** All that changes in every frame: the boundary, the poses, and the moving tips of the ink. */
export function writeMotion(out: BitWriter, frames: Frame[]): void {
  writeSeries(
    out,
    frames.map(({ boundaryMm }) => inSteps(boundaryMm, STEPS_PER_MM)),
  );
  writeTracks(out, frames);
  writeTips(out, frames);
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
