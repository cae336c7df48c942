import { FREE_SPACE } from './frames.ts';
import { burn, METER } from './fuel.ts';
import { FUNCTIONS, STACK_POINTER, STACK_TOP, STATE } from './stock.ts';
import { FRAME_BUFFER, global, int, load, local, MEMORY_END, type Wat } from './wat.ts';

const POOL_START = load(int(STATE.poolStart));
const POOL_SIZE = `(i32.sub ${load(int(STATE.poolEnd))} ${POOL_START})`;
const PYSTACK_START = int(STATE.pystackStart);
const PYSTACK_CURRENT = int(STATE.pystackCurrent);

/** The heap has 16-byte blocks, with two bits each in the allocation table. A 2 marks a block after an object's first. */
const BLOCK_IS_TAIL = `(i32.eq ${int(2)} (i32.and ${int(3)} (i32.shr_u
  (i32.load8_u (i32.add ${load(int(STATE.allocationTable))} (i32.shr_u ${local('block')} ${int(2)})))
  (i32.shl (i32.and ${local('block')} ${int(3)}) ${int(1)}))))`;

/** Pushes every object that a word in [$word, $end) points into. Optimised code may hold only an interior pointer. */
const LIST_ROOTS = `(func $list_roots (param $word i32) (param $end i32) (local $block i32)
  (loop $next (if (i32.lt_u ${local('word')} ${local('end')}) (then
    ${burn(int(1))}
    (local.set $block (i32.sub ${load(local('word'))} ${POOL_START}))
    (if (i32.lt_u ${local('block')} ${POOL_SIZE}) (then
      (local.set $block (i32.shr_u ${local('block')} ${int(4)}))
      (loop $back (if ${BLOCK_IS_TAIL} (then
        ${METER}
        (local.set $block (i32.sub ${local('block')} ${int(1)}))
        (br $back))))
      (i32.store ${load(PYSTACK_CURRENT)} (i32.add ${POOL_START} (i32.shl ${local('block')} ${int(4)})))
      (i32.store ${PYSTACK_CURRENT} (i32.add ${load(PYSTACK_CURRENT)} ${int(4)}))))
    (local.set $word (i32.add ${local('word')} ${int(4)}))
    (br $next)))))`;

/** Builds the list of roots in the free part of the frame buffer, and passes it off as the Python stack. */
const COLLECT = `(func (export "collect") (local $start i32) (local $current i32)
  (local.set $start ${load(PYSTACK_START)})
  (local.set $current ${load(PYSTACK_CURRENT)})
  (i32.store ${PYSTACK_START} ${FREE_SPACE})
  (i32.store ${PYSTACK_CURRENT} ${FREE_SPACE})
  (call $list_roots ${load(FRAME_BUFFER)} ${MEMORY_END})
  (call $list_roots ${global(STACK_POINTER)} ${int(STACK_TOP)})
  (call $list_roots ${local('start')} ${local('current')})
  (if (i32.gt_u ${load(PYSTACK_CURRENT)} ${load(FRAME_BUFFER)}) (then (unreachable)))
  (call ${FUNCTIONS.gcCollectStart})
  (i32.store ${PYSTACK_START} ${local('start')})
  (i32.store ${PYSTACK_CURRENT} ${local('current')})
  (call ${FUNCTIONS.gcCollectEnd}))`;

/**
 * The stock build collects garbage only after a program ends, because it cannot see pointers held in wasm locals. Here a
 * collection pauses the program, which spills the locals that it needs to the frame buffer, and the host then calls `collect`.
 */
export function addCollector(wat: Wat): void {
  wat.replaceBody(FUNCTIONS.gcCollect, `(call $pause ${int(1)})`);
  wat.append(LIST_ROOTS);
  wat.append(COLLECT);
}
