import { STACK_POINTER } from './stock.ts';
import { global, int, load, local, UNWIND_BUFFER, type Wat } from './wat.ts';

const ASYNCIFY_STATE = '$__asyncify_state';
const BUFFER = global('$__asyncify_data');
const moveBufferTop = (bytes: number): string => `(i32.store ${BUFFER} (i32.add ${load(BUFFER)} ${int(bytes)}))`;

function longJump(name: string): string {
  return `(func ${name} (global.set $throwing ${int(1)}) (call $asyncify_start_unwind ${UNWIND_BUFFER}))`;
}

/** Stops an unwind that is a long jump. A real pause passes through, and saves the stack pointer for the rewind. */
function invoke(name: string, returns: boolean, argumentCount: number): string {
  const signature = `(param${' i32'.repeat(argumentCount)}) ${returns ? '(result i32)' : ''}`;
  const forwarded = Array.from({ length: argumentCount }, (_, i) => `(local.get ${i + 1})`).join(' ');
  return `(func ${name} (param i32) ${signature} (local $stack i32)
    (local.set $stack ${global(STACK_POINTER)})
    (if ${global(ASYNCIFY_STATE)} (then ${moveBufferTop(-4)} (local.set $stack ${load(load(BUFFER))})))
    (call_indirect ${signature} ${forwarded} (local.get 0))
    (if ${global(ASYNCIFY_STATE)} (then (if ${global('$throwing')}
      (then
        (global.set $throwing ${int(0)})
        (global.set ${ASYNCIFY_STATE} ${int(0)})
        (global.set ${STACK_POINTER} ${local('stack')})
        (i32.store ${BUFFER} (i32.add ${BUFFER} ${int(8)})))
      (else (i32.store ${load(BUFFER)} ${local('stack')}) ${moveBufferTop(4)})))))`;
}

/**
 * Python's exceptions are C long jumps, which the stock build routes through JavaScript. Here a long jump starts an
 * Asyncify unwind that the nearest `invoke_*` stops. Runs after Asyncify, whose state it uses.
 */
export function inlineLongJumps(wat: Wat): void {
  const functions: string[] = [];
  wat.edit(/^ \(import "env" "_emscripten_throw_longjmp" \(func (\S+?)[ )].*\n/m, (_, name) => {
    functions.push(longJump(name));
    return '';
  });
  wat.edit(/^ \(import "env" "invoke_(\w)(\w*)" \(func (\S+) .*\n/gm, (_, result, parameters, name) => {
    functions.push(invoke(name, result !== 'v', parameters.length));
    return '';
  });
  wat.append(`(global $throwing (mut i32) ${int(0)})\n${functions.join('\n')}`);
}
