import { burn } from './fuel.ts';
import { global, int, local, UNWIND_BUFFER, type Wat } from './wat.ts';

/** Charged for a device call, which keeps a polling loop cheap for the server. */
const CALL_FUEL = 400;
const ASYNCIFY_STATE = global('$__asyncify_state');

const forward = (count: number): string => Array.from({ length: count }, (_, i) => `(local.get ${i})`).join(' ');

/** The import returns whether to pause. On the way back in, a device call fetches its answer, to where its last parameter points. */
function wrapImport(wat: Wat, name: string, isCall: boolean): void {
  const functions: string[] = [];
  const pattern = new RegExp(
    `^ \\(import "env" "${name}" \\(func (\\S+) .*?\\(param((?: i32)+)\\)( \\(result i32\\))?.*\\n`,
    'm',
  );
  wat.edit(pattern, (_, id, parameters, result) => {
    const count = parameters.trim().split(' ').length;
    functions.push(`(func ${id} (param${parameters}) ${result ?? ''}
      (if ${ASYNCIFY_STATE}
        (then (call $asyncify_stop_rewind) ${isCall ? `(call $answer (local.get ${count - 1}))` : ''})
        (else ${isCall ? burn(int(CALL_FUEL)) : ''} (if (call $host_${name} ${forward(count)}) (then (call $asyncify_start_unwind ${UNWIND_BUFFER})))))
      ${result ? int(0) : ''})`);
    return ` (import "env" "${name}" (func $host_${name} (param${parameters}) (result i32)))\n`;
  });
  wat.append(functions.join('\n'));
}

/**
 * Does the bookkeeping of pausing and resuming inside the module. A call from JavaScript into it costs more than most of
 * what a program does in a tick, so `run` is the only one. It takes the program's fuel and returns what is left.
 */
export function addPausing(wat: Wat): void {
  wat.edit(/^ \(import /m, (first) => ` (import "env" "answer" (func $answer (param i32)))\n${first}`);
  wrapImport(wat, 'pause', false);
  for (const name of ['call2', 'calln']) wrapImport(wat, name, true);
  wat.edit(
    /^ \(export "mp_js_do_exec" \(func (\S+?)\)\)\n/m,
    (_, execute) => ` (export "run" (func $run))
      (func $run (param $code i32) (param $bytes i32) (param $result i32) (param $resume i32) (param $given i32) (result i32)
        (global.set $fuel ${local('given')})
        (if ${local('resume')} (then (call $asyncify_start_rewind ${UNWIND_BUFFER})))
        (call ${execute} ${forward(3)})
        (if ${ASYNCIFY_STATE} (then (call $asyncify_stop_unwind)))
        ${global('$fuel')})\n`,
  );
}
