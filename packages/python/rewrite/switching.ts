import { FUNCTIONS, STACK_POINTER, STATE } from './stock.ts';
import { global, int, type Wat } from './wat.ts';

/** The table that picks the code for a bytecode has far more entries than any other. */
const DISPATCH = /\(br_table(?: \$\w+){80}/;

/**
 * Lets the host take turns between Python threads. A program that ran out of fuel may be half-way through changing a
 * dictionary, so another thread must not run then. This adds a pause between two bytecodes, where one may.
 */
export function addSwitching(wat: Wat): void {
  const pause = `(if (i32.lt_s ${global('$fuel')} ${global('$turn_ends')}) (then (call $pause ${int(2)})))`;
  wat.edit(new RegExp(`^ \\(func \\${FUNCTIONS.executeBytecode} [\\s\\S]*?^ \\)`, 'm'), (code) => {
    const loop = code.lastIndexOf('(loop ', code.search(DISPATCH));
    if (loop < 0) return code;
    return (
      code.slice(0, loop) + code.slice(loop).replace(/^\(loop \$\w+(?: \(result \w+\))?/, (head) => `${head} ${pause}`)
    );
  });
  wat.append(`(global $turn_ends (mut i32) ${int(-(2 ** 31))})
    (func (export "set_turn_end") (param i32) (global.set $turn_ends (local.get 0)))
    (func (export "thread_state") (result i32) ${int(STATE.thread)})
    (func (export "get_stack") (result i32) ${global(STACK_POINTER)})
    (func (export "set_stack") (param i32) (global.set ${STACK_POINTER} (local.get 0)))`);
}
