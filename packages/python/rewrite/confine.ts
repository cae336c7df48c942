import { FUNCTIONS, STOCK_STACK_LIMIT } from './stock.ts';
import { int, USABLE_PAGES, type Wat } from './wat.ts';

const KEPT_EXPORTS = [
  '__wasm_call_ctors',
  'malloc',
  'mp_js_init',
  'proxy_c_init',
  'mp_js_register_js_module',
  'mp_js_do_exec',
];

/** Python raises a RuntimeError once this much of the 64 kB C stack is in use. */
const STACK_LIMIT = 56 * 1024;

/** The host supplies a memory that never grows, and sees only the exports that it needs. */
export function confine(wat: Wat): void {
  wat.edit(/^ \(memory .*\n/m, () => '');
  wat.edit(/^ \(import /m, (first) => ` (import "env" "memory" (memory $0 8))\n${first}`);
  wat.edit(/^ \(export "(\w+)".*\n/gm, (line, name) => (KEPT_EXPORTS.includes(name) ? line : ''));
  wat.edit('(memory.size)', () => USABLE_PAGES);
  wat.replaceBody(FUNCTIONS.gcMaxNewSplit, int(0));
  wat.edit(
    `(call ${FUNCTIONS.setStackLimit}\n   ${int(STOCK_STACK_LIMIT)}`,
    () => `(call ${FUNCTIONS.setStackLimit} ${int(STACK_LIMIT)}`,
  );
  // The stock build loops for ever on an exception that nothing catches.
  wat.replaceBody(FUNCTIONS.nlrJumpFail, '(unreachable)');
}
