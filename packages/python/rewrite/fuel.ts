import { global, int, type Wat } from './wat.ts';

export const burn = (amount: string): string => `(global.set $fuel (i32.sub ${global('$fuel')} ${amount}))`;

/** Burns one unit, and asks the host to pause the program if that was the last. */
export const METER = `${burn(int(1))} (if (i32.lt_s ${global('$fuel')} ${int(0)}) (then (call $pause ${int(0)})))`;

/** Charges one unit per turn of any loop, and so at least one per bytecode, and one per 32 bytes copied or filled. */
export function addFuel(wat: Wat): void {
  wat.edit(/^ \(import /m, (first) => ` (import "env" "pause" (func $pause (param i32)))\n${first}`);
  wat.edit(/\(loop \$\w+(?: \(result \w+\))?/g, (head) => `${head} ${METER}`);
  wat.edit(/\(memory\.(copy|fill)/g, (_, operation) => `(call $${operation}`);
  for (const operation of ['copy', 'fill']) {
    wat.append(`(func $${operation} (param i32 i32 i32)
      ${burn(`(i32.shr_u (local.get 2) ${int(5)})`)}
      (memory.${operation} (local.get 0) (local.get 1) (local.get 2)))`);
  }
  wat.append(`(global $fuel (mut i32) ${int(0)})
    (func (export "get_fuel") (result i32) ${global('$fuel')})
    (func (export "set_fuel") (param i32) (global.set $fuel (local.get 0)))`);
}
