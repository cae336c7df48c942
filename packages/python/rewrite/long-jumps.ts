// Python's exceptions are C long jumps, which the stock build routes through JavaScript: a function that may catch one
// makes its calls through an `invoke_*` import. Here a long jump unwinds as a pause does, as far as the nearest such call.
import { UNWINDING, Unwinding } from './frames.ts';
import type { Statement } from './steps.ts';
import { STACK_POINTER } from './stock.ts';
import { isList, type List, listsIn, type Node, print } from './syntax.ts';
import { int, type Wat } from './wat.ts';

export const LONG_JUMP = '$long_jump';
/** Where a catching function notes the stack pointer. */
export const STACK_LOCAL = '$stack';

export interface LongJumps {
  /** Turns a call through an `invoke_*` into a direct one that catches. Any other statement stays as it is. */
  expand(code: List): Statement[];
  invokes: string[];
}

/** Removes the imports, so every function that calls an `invoke_*` must then be expanded. */
export function inlineLongJumps(wat: Wat): LongJumps {
  const signatures = new Map<Node, List[]>();
  let thrower = '';
  wat.edit(/^ \(import "env" "_emscripten_throw_longjmp" \(func (\S+?)[ )].*\n/m, (_, name) => {
    thrower = name;
    return '';
  });
  wat.edit(`(call ${thrower})`, () => `(call ${LONG_JUMP})`);
  wat.edit(/^ \(import "env" "invoke_(\w)(\w*)" \(func (\S+) .*\n/gm, (_, result, parameters, name) => {
    const results: List = result === 'v' ? ['result'] : ['result', 'i32'];
    signatures.set(name, [['param', ...[...parameters].map(() => 'i32')], results]);
    return '';
  });
  wat.append(`(func ${LONG_JUMP} (global.set $unwinding ${int(Unwinding.longJump)}))
    (func $catch (param $stack i32) (result i32)
      (if (i32.ne ${UNWINDING} ${int(Unwinding.longJump)}) (then (return ${UNWINDING})))
      (global.set $unwinding ${int(0)})
      (global.set ${STACK_POINTER} (local.get $stack))
      ${int(0)})`);

  const direct = (node: Node): Node => {
    if (!isList(node)) return node;
    const [kind, callee, target, ...values] = node;
    const signature = kind === 'call' && signatures.get(callee);
    return signature ? ['call_indirect', ...signature, ...values, target] : [kind, ...node.slice(1).map(direct)];
  };
  return {
    invokes: [...signatures.keys()].map(print),
    expand(code) {
      if (![code, ...listsIn(code)].some(([kind, callee]) => kind === 'call' && signatures.has(callee)))
        return [{ code }];
      return [
        { code: ['local.set', STACK_LOCAL, ['global.get', STACK_POINTER]] },
        { code: listsIn([direct(code)])[0], rescue: ['call', '$catch', ['local.get', STACK_LOCAL]] },
      ];
    },
  };
}
