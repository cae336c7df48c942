// Every global, attribute and method is looked up in a map. Hashing a name means walking the pools of names, which is slow
// when none of them is in the processor's cache, so these changes avoid it more often.
import { burn } from './fuel.ts';
import { FUNCTIONS, STATE } from './stock.ts';
import { int, load, local, type Wat } from './wat.ts';

const SMALL_MAP_ENTRIES = 64;
const MAP = local('0');
const KEY = local('1');
const SIZE = `(i32.load offset=4 ${MAP})`;
const hasBits = (value: string, mask: number, bits: number): string =>
  `(i32.eq (i32.and ${value} ${int(mask)}) ${int(bits)})`;

/** The lookup neither adds nor removes, the map is small, all its keys are interned names in no order, and so is this key. */
const CAN_SCAN = [
  `(i32.eqz ${local('2')})`,
  `(i32.le_u ${SIZE} ${int(SMALL_MAP_ENTRIES)})`,
  hasBits(load(MAP), 5, 1),
  hasBits(KEY, 7, 2),
].reduce((all, each) => `(i32.and ${all} ${each})`);

/** MicroPython has 128 hints of where a key was last found. It picks one by the key alone, so maps that share a name clash. */
const HINT = /\(i32\.and\s+\(i32\.shr_u\s+\(local\.get \$1\)\s+\(i32\.const 2\)\s+\)\s+\(i32\.const 127\)\s+\)/g;
const BETTER_HINT = `(i32.shr_u (i32.mul (i32.xor ${MAP} ${KEY}) ${int(0x9e37_79b1 | 0)}) ${int(25)})`;
const AFTER_HINT = /\(local\.set \$5\s+\(local\.tee \$3\s+\(i32\.load\s+\(local\.get \$0\)/;

/** Finds a name in a small hash table of names by trying every entry, and leaves a hint. It answers 0 if the name is not there. */
const SCAN = `(func $scan (param $0 i32) (param $1 i32) (result i32) (local $place i32) (local $entry i32) (local $size i32)
  (local.set $size ${SIZE})
  (local.set $entry (i32.load offset=8 ${MAP}))
  ${burn(`(i32.add ${int(1)} (i32.shr_u ${local('size')} ${int(3)}))`)}
  (loop $next (if (i32.lt_u ${local('place')} ${local('size')}) (then
    (if (i32.eq ${load(local('entry'))} ${KEY}) (then
      (i32.store8 offset=${STATE.lookupHints} ${BETTER_HINT} ${local('place')})
      (return ${local('entry')})))
    (local.set $entry (i32.add ${local('entry')} ${int(8)}))
    (local.set $place (i32.add ${local('place')} ${int(1)}))
    (br $next))))
  ${int(0)})`;

/** It comes after `addStackFrames`, whose label it returns by, and after `addFuel`, since its short loop is paid for in one go. */
export function speedUpLookups(wat: Wat): void {
  wat.editFunction(FUNCTIONS.mapLookup, (code) => {
    code.edit(HINT, () => BETTER_HINT);
    code.edit(AFTER_HINT, (next) => `(if ${CAN_SCAN} (then (br $return (call $scan ${MAP} ${KEY}))))\n${next}`);
  });
  wat.append(SCAN);
}
