import type { Dice } from './dice.ts';
import { changeText } from './mutate-bytes.ts';

/** Mostly the ends of ranges that our schemas allow, so that a mutant is accepted and gets to be used. */
const NUMBERS = [
  ...[0, 0, 5e-324, 1e-300, 1e-9, 1e-5, 0.05, 0.1, 0.2, 0.5, 1, 1, 2, 3, 4, 5, 8, 10, 20, 25, 32, 90, 100, 170, 180],
  ...[200, 300, 360, 500, 1000, 2000, 5000, 20_000, 50_000, 1e6, 2 ** 31, 2 ** 32, 1e15, 2 ** 53 - 1, 1e300],
];

/** `JSON.stringify` cannot write these, so they stand in the value as words. */
const UNWRITABLE = {
  '<infinite>': '1e999',
  '<long list>': `[${'{},'.repeat(300_000)}{}]`,
  '<long record>': `{${Array.from({ length: 150_000 }, (_, i) => `"k${i}":0`)}}`,
  '<deep list>': `${'['.repeat(20_000)}${']'.repeat(20_000)}`,
  '<deep parts>': `${'[{"type":"block","position":[0,0,0],"size":[8,8,8],"parts":'.repeat(3000)}[]${'}]'.repeat(3000)}`,
};

const WORDS = ['', ' ', '__proto__', 'constructor', 'toString', 'length', '../x', 'a\0b', '\ud800', 'robot', 'floor'];
const ODD = [null, true, false, 0, -1, '1', [], [[]], [null], {}, [{}], ...WORDS, ...Object.keys(UNWRITABLE)];
const MOST_REPEATED_CHARACTERS = 200_000;

interface Place {
  holder: object;
  key: string;
  /** The nearest field's name, which says what kind of value belongs here. */
  field: string;
  value: unknown;
}

function placesIn(holder: unknown, above = '', places: Place[] = []): Place[] {
  if (typeof holder !== 'object' || holder === null) return places;
  for (const [key, value] of Object.entries(holder)) {
    const field = Array.isArray(holder) ? `${above}[]` : key;
    places.push({ holder, key, field, value });
    placesIn(value, field, places);
  }
  return places;
}

export const oddNumber = (dice: Dice): number => dice.pick([1, 1, 1, -1]) * dice.pick(NUMBERS);

/** Plain assignment would not make a field called `__proto__`. */
function put(holder: object, key: string, value: unknown): void {
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}

function reshape(dice: Dice, { holder, key, value }: Place): void {
  if (!Array.isArray(holder)) {
    Reflect.deleteProperty(holder, key);
    if (dice.chance(0.3)) put(holder, dice.chance(0.5) ? dice.pick(WORDS) : changeText(dice, key), value);
    return;
  }
  const most = Math.ceil(MOST_REPEATED_CHARACTERS / JSON.stringify(value ?? null).length);
  const copies = Math.min(most, dice.pick([0, 0, 0, 2, 2, 2, 3, 10, 40, 190, 5000]));
  holder.splice(Number(key), 1, ...Array.from({ length: copies }, () => structuredClone(value)));
}

/** Makes mutants of valid values, with pieces of the others grafted in. */
export class JsonMutator {
  private readonly known: Place[];

  constructor(private readonly samples: unknown[]) {
    this.known = placesIn(JSON.parse(JSON.stringify(samples)));
  }

  value(dice: Dice, sample = dice.pick(this.samples)): unknown {
    const root = { root: JSON.parse(JSON.stringify(sample)) };
    for (let left = dice.changes(); left > 0; left--) this.change(dice, placesIn(root));
    return root.root ?? null;
  }

  text(dice: Dice, sample?: unknown): string {
    return jsonText(this.value(dice, sample));
  }

  private change(dice: Dice, places: Place[]): void {
    if (places.length === 0) return;
    // By field first, or a long list of points would get all the changes.
    const field = dice.pick([...new Set(places.map((each) => each.field))]);
    const kin = places.filter((each) => each.field === field);
    const place = dice.pick(kin);
    const kind = dice.below(20);
    if (kind < 3) reshape(dice, place);
    else if (kind < 5) this.graft(dice, place);
    else if (kind < 7) put(place.holder, place.key, structuredClone(dice.pick(ODD)));
    else {
      const value = this.alike(dice, place);
      const many = dice.pick([[place], [place], kin, kin.filter(({ holder }) => holder === place.holder)]);
      for (const { holder, key } of typeof value === 'number' ? many : [place]) put(holder, key, value);
    }
  }

  /** Adds a field that its neighbour has in some sample. */
  private graft(dice: Dice, { holder, key }: Place): void {
    const donor = dice.pick(this.known.filter((each) => each.key === key))?.holder ?? {};
    const [name, value] = dice.pick(Object.entries(donor)) ?? [key, null];
    if (!Array.isArray(holder)) put(holder, name, structuredClone(value));
  }

  private alike(dice: Dice, { field, value }: Place): unknown {
    if (typeof value === 'boolean') return !value;
    if (typeof value === 'number') return dice.pick([oddNumber(dice), oddNumber(dice), -value, value + 1, value * 10]);
    if (typeof value === 'string' && dice.chance(0.4)) return changeText(dice, value);
    if (Array.isArray(value) && typeof value[0] === 'number' && dice.chance(0.6))
      return value.map((each) => (dice.chance(0.6) ? oddNumber(dice) : each));
    return structuredClone(dice.pick(this.known.filter((each) => each.field === field))?.value ?? null);
  }
}

export function jsonText(value: unknown): string {
  const text = JSON.stringify(value);
  return Object.entries(UNWRITABLE).reduce((all, [word, json]) => all.replace(`"${word}"`, json), text);
}
