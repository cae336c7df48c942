// The calls of a paused program are kept in the frame buffer. A frame holds the numbers of a function and of a call site
// in it, and the locals that are needed after that call.
//
// The buffer's first word says where its frames begin. They reach from there to the end of the memory, innermost first.
// Unwinding writes new frames at the buffer's start, and they are then moved in front of the old ones.
import { FRAME_BUFFER, global, int, load, local, MEMORY_END } from './wat.ts';

/** Why calls are returning early, or 0. */
export const UNWINDING = global('$unwinding');
export const Unwinding = { pause: 1, longJump: 2 } as const;

/** The call site that a function is to carry on from, or 0 for an ordinary call. */
const SITE = global('$site');

const FRAME_HEAD_BYTES = 8;
export const FREE_SPACE = `(i32.add ${FRAME_BUFFER} ${int(8)})`;

const TYPES = ['i32', 'i64', 'f32', 'f64'];
const bytesOf = (type: string): number => Number(type.slice(1)) / 8;

/** Where each local lies in a frame, and last the frame's size. */
export function offsetsOf(types: string[]): number[] {
  const offsets = [FRAME_HEAD_BYTES];
  for (const type of types) offsets.push(offsets[offsets.length - 1] + bytesOf(type));
  return offsets;
}

export const saverName = (types: string[]): string => ['$save', ...types].join('_');

/** Takes the two numbers and then the locals. A long jump never comes back, so it needs no frames. */
export function saver(types: string[]): string {
  const offsets = offsetsOf(types);
  const stores = types.map((type, i) => `(${type}.store offset=${offsets[i]} ${local('at')} (local.get ${i + 2}))`);
  return `(func ${saverName(types)} (param i32 i32 ${types.join(' ')}) (local $at i32)
    (if (i32.eq ${UNWINDING} ${int(Unwinding.longJump)}) (then (return)))
    (local.set $at ${global('$written')})
    (global.set $written (i32.add ${local('at')} ${int(offsets[types.length])}))
    (i32.store ${local('at')} (local.get 0))
    (i32.store offset=4 ${local('at')} (local.get 1))
    ${stores.join(' ')})`;
}

/** Takes the innermost frame, of this size. Its address is then in `$frame`. */
const TAKE_FRAME = `(func $take_frame (param $bytes i32)
  (global.set $site ${int(0)})
  (global.set $frame ${global('$innermost')})
  (global.set $innermost (i32.add ${global('$frame')} ${local('bytes')})))`;

/** A program can overwrite its frames. Even so this ends, since each turn takes a frame or traps. */
const RESUME = `(func $resume
  (loop $next (if (i32.and (i32.lt_u ${global('$innermost')} ${MEMORY_END}) (i32.ne ${UNWINDING} ${int(Unwinding.pause)})) (then
    (global.set $site (i32.load offset=4 ${global('$innermost')}))
    (if (i32.eqz ${SITE}) (then (unreachable)))
    (call_indirect $entries ${load(global('$innermost'))})
    (if ${SITE} (then (unreachable)))
    (br $next)))))`;

const OPEN_FRAMES = `(func $open_frames (param $resume i32)
  (global.set $innermost (select ${load(FRAME_BUFFER)} ${MEMORY_END} ${local('resume')}))
  (global.set $written ${FREE_SPACE}))`;

const CLOSE_FRAMES = `(func $close_frames (local $bytes i32)
  (global.set $unwinding ${int(0)})
  (if (i32.gt_u ${global('$written')} ${global('$innermost')}) (then (unreachable)))
  (local.set $bytes (i32.sub ${global('$written')} ${FREE_SPACE}))
  (i32.store ${FRAME_BUFFER} (i32.sub ${global('$innermost')} ${local('bytes')}))
  (memory.copy ${load(FRAME_BUFFER)} ${FREE_SPACE} ${local('bytes')}))`;

/** A resumed function's caller is not on the stack, and finds the result here when its own turn comes. */
export const resultName = (type: string): string => `$result_${type}`;

/** `calls` enter each function that has frames, in the order of their numbers. */
export function frameKeeping(calls: string[]): string {
  const names = calls.map((_, i) => `$enter_${i}`);
  return `
    ${['$unwinding', '$site', '$frame', '$innermost', '$written'].map((name) => `(global ${name} (mut i32) ${int(0)})`).join(' ')}
    ${TYPES.map((type) => `(global ${resultName(type)} (mut ${type}) (${type}.const 0))`).join(' ')}
    ${TAKE_FRAME} ${RESUME} ${OPEN_FRAMES} ${CLOSE_FRAMES}
    ${calls.map((call, i) => `(func ${names[i]} ${call})`).join('\n')}
    (table $entries ${names.length} ${names.length} funcref)
    (elem $entry_list (table $entries) ${int(0)} func ${names.join(' ')})`;
}
