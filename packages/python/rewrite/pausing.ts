import { Unwinding } from './frames.ts';
import { burn } from './fuel.ts';
import { global, int, local, type Wat } from './wat.ts';

/** Charged for a device call, which keeps a polling loop cheap for the server. */
const CALL_FUEL = 400;

/** Pauses the program, and returns once it is resumed. Until `addRunning` it is an import, which no pass sees through. */
export const SUSPEND = '$suspend';

const forward = (count: number): string => Array.from({ length: count }, (_, i) => `(local.get ${i})`).join(' ');

/** The import returns whether to pause. The host writes a device call's answer before it resumes. */
function wrapImport(wat: Wat, name: string, isCall: boolean): void {
  const functions: string[] = [];
  const pattern = new RegExp(
    `^ \\(import "env" "${name}" \\(func (\\S+) .*?\\(param((?: i32)+)\\)( \\(result i32\\))?.*\\n`,
    'm',
  );
  wat.edit(pattern, (_, id, parameters, result) => {
    const count = parameters.trim().split(' ').length;
    functions.push(`(func ${id} (param${parameters}) ${result ?? ''}
      ${isCall ? burn(int(CALL_FUEL)) : ''}
      (if (call $host_${name} ${forward(count)})
        (then (call ${SUSPEND})))
      ${result ? int(0) : ''})`);
    return ` (import "env" "${name}" (func $host_${name} (param${parameters}) (result i32)))\n`;
  });
  wat.append(functions.join('\n'));
}

/** Lets the host pause a program: when it is out of fuel, wants a collection, or waits on a device. */
export function addPausing(wat: Wat): void {
  wat.edit(/^ \(import /m, (first) => ` (import "env" "suspend" (func ${SUSPEND}))\n${first}`);
  wrapImport(wat, 'pause', false);
  for (const name of ['call2', 'calln']) wrapImport(wat, name, true);
}

/**
 * Does the bookkeeping of starting and resuming inside the module. A call from JavaScript into it costs more than most of
 * what a program does in a tick, so `run` is the only one. It takes the program's fuel and returns what is left.
 */
export function addRunning(wat: Wat): void {
  wat.edit(/^ \(import "env" "suspend" .*\n/m, () => '');
  let execute = '';
  wat.edit(/^ \(export "mp_js_do_exec" \(func (\S+?)\)\)\n/m, (_, name) => {
    execute = name;
    return '';
  });
  wat.append(`(func ${SUSPEND} (global.set $unwinding ${int(Unwinding.pause)}))
    (func (export "run") (param $code i32) (param $bytes i32) (param $result i32) (param $resume i32) (param $given i32) (result i32)
      (global.set $fuel ${local('given')})
      (call $open_frames ${local('resume')})
      (if ${local('resume')} (then (call $resume)) (else (call ${execute} ${forward(3)})))
      (call $close_frames)
      ${global('$fuel')})`);
}
