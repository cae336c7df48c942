import { FUNCTIONS, STACK_POINTER, STATE } from './stock.ts';
import { global, int, Wat } from './wat.ts';

/** The table that picks the code for a bytecode has far more entries than any other. */
const DISPATCH = /\(br_table(?: \$\w+){80}/;

/**
 * Lets the host take turns between Python threads. A program that ran out of fuel may be half-way through changing a
 * dictionary, so another thread must not run then. This adds a pause between two bytecodes, where one may.
 */
export function addSwitching(wat: Wat): void {
  const pause = `(if (i32.lt_s ${global('$fuel')} ${global('$turn_ends')}) (then (call $pause ${int(2)})))`;
  wat.editFunction(FUNCTIONS.executeBytecode, (code) => {
    const loop = code.text.lastIndexOf('(loop ', code.text.search(DISPATCH));
    const rest = new Wat(code.text.slice(loop));
    rest.edit(/^\(loop \$\w+(?: \(result \w+\))?/, (head) => `${head} ${pause}`);
    code.text = code.text.slice(0, loop) + rest.text;
  });
  wat.append(`(global $turn_ends (mut i32) ${int(-(2 ** 31))})
    (func (export "set_turn_end") (param i32) (global.set $turn_ends (local.get 0)))
    (func (export "thread_state") (result i32) ${int(STATE.thread)})
    (func (export "get_stack") (result i32) ${global(STACK_POINTER)})
    (func (export "set_stack") (param i32) (global.set ${STACK_POINTER} (local.get 0)))`);
}
