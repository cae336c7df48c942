import { STACK_POINTER } from './stock.ts';
import { addToGlobal, global, int, type Wat } from './wat.ts';

const FRAME_BYTES = 32;
const FUNCTION = /^( \(func .*\n(?: {2}\(local \$.*\n)*)([\s\S]*?)^ \)/gm;

/**
 * Gives every function that calls another a frame on the C stack. MicroPython's recursion check sees only that stack, so
 * recursion without frames (a regex, nested iterators) would overflow the engine's stack, at a depth that varies.
 */
export function addStackFrames(wat: Wat): void {
  wat.edit(FUNCTION, (whole, head, code) => {
    if (!code.includes('(call') || code.includes(`(global.set ${STACK_POINTER}`)) return whole;
    const result = head.match(/\(result \w+\)/)?.[0] ?? '';
    return `${head}${addToGlobal(STACK_POINTER, -FRAME_BYTES)}
      (if (i32.lt_s ${global(STACK_POINTER)} ${int(0)}) (then (unreachable)))
      (block $return ${result} ${code.replace(/\(return\b/g, () => '(br $return')})
      ${addToGlobal(STACK_POINTER, FRAME_BYTES)}\n )`;
  });
}
