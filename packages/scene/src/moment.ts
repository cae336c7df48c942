import { type Frame, POSE_LENGTH, type Track } from '@inktrack/protocol';

/** Where everything is at one time, which may lie between two frames. */
export type Moment = Pick<Frame, 'tick' | 'boundaryMm' | 'tracks'>;

const QUATERNION = [3, 4, 5, 6];

function blend(from: Track, to: Track | undefined, share: number): Track {
  if (from.length === 0) return from;
  const target = to?.length === from.length ? to : from;
  // A quaternion and its negative are the same turn, and halfway between them lies none.
  const sign = QUATERNION.reduce((dot, i) => dot + from[i] * target[i], 0) < 0 ? -1 : 1;
  const track = from.map((value, i) => value + share * ((i >= 3 && i < POSE_LENGTH ? sign : 1) * target[i] - value));
  const norm = Math.hypot(track[3], track[4], track[5], track[6]);
  for (const i of QUATERNION) track[i] /= norm;
  return track;
}

export function momentBetween(from: Frame, to: Frame | undefined, tick: number): Moment {
  const share = to && to.tick > from.tick ? Math.max(0, tick - from.tick) / (to.tick - from.tick) : 0;
  return {
    tick,
    boundaryMm: from.boundaryMm + share * ((to ?? from).boundaryMm - from.boundaryMm),
    tracks: from.tracks.map((track, i) => blend(track, to?.tracks[i], share)),
  };
}
