import { LIBRARY_NAMES } from './library.ts';

const LONGEST = 40;
const KEYWORDS = `and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda nonlocal not or pass raise return try while with yield`;
/** Those that the blocks use, those that a pupil will want next, and the two that MicroPython compiles specially. */
const BUILT_IN = 'abs int max min print range round str bool dict float len list set sum type const super';
const RESERVED = new Set([...`${KEYWORDS} ${BUILT_IN}`.split(/\s+/), ...LIBRARY_NAMES]);

/** Gives each of a pupil's variables and functions a Python name of its own, as near to theirs as can be. */
export class Names {
  private readonly given = new Map<unknown, string>();

  /** No name starts with an underscore, which leaves those for the generator. */
  of(owner: unknown, typed: string, fallback: string): string {
    const known = this.given.get(owner);
    if (known) return known;
    const words =
      typed
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\p{Variation_Selector}|\p{Me}|\p{Cf}|['’]/gu, '')
        .match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{M}]*/gu) ?? [];
    const plain = [...words.join('_')].slice(0, LONGEST).join('') || fallback;
    const base = RESERVED.has(plain) ? `my_${plain}` : /^\p{L}/u.test(plain) ? plain : `${fallback}_${plain}`;
    const taken = new Set(this.given.values());
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
    this.given.set(owner, name);
    return name;
  }
}
