// GearsBot draws a world's random expressions at every reset. An arena is fixed, so each is drawn once here.
import { InputError, LIMITS } from '@inktrack/formats';
import { seededRandom } from '@inktrack/geometry';
import type { Report } from './report.ts';

const SEED = 1;
const LONGEST = 100_000;
const CALL = /^(randrange|randchoice|shuffle)([A-Z]?)(\d*)\((.*)\)$/s;

/** Splits at the commas that are outside all brackets and quotes. */
function itemsIn(list: string): string[] {
  const items = [''];
  let [depth, isQuoted] = [0, false];
  for (const letter of list) {
    if (letter === "'") isQuoted = !isQuoted;
    if (!isQuoted) depth += Number('(['.includes(letter)) - Number(')]'.includes(letter));
    if (letter === ',' && depth === 0 && !isQuoted) items.push('');
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim());
}

export class Dice {
  private readonly random = seededRandom(SEED);
  private readonly shared = new Map<string, number>();
  /** For each group of shuffles, an order of their items and how many have been dealt. */
  private readonly decks = new Map<string, { order: number[]; dealt: number }>();

  constructor(
    private readonly fileName: string,
    private readonly report: Report,
  ) {}

  /** The same content, with a value in the place of each expression. */
  settle(value: unknown, path = ''): unknown {
    if (typeof value === 'string' && CALL.test(value.trim())) {
      this.report.note('Random values were drawn once, and are the same in every run', path);
      return this.evaluate(value.trim(), path, 0);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, i) => this.settle(item, `${path}[${i}]`));
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, this.settle(item, path ? `${path}.${key}` : key)]),
    );
  }

  private evaluate(source: string, path: string, depth: number): unknown {
    if (depth > LIMITS.nesting || source.length > LONGEST)
      throw new InputError(`${this.fileName}: ${path}: the random expression is too long`);
    const inner = (item: string): unknown => this.evaluate(item, path, depth + 1);
    if (/^'.*'$/s.test(source)) return source.slice(1, -1);
    if (/^\[.*\]$/s.test(source)) return itemsIn(source.slice(1, -1)).map(inner);
    const call = CALL.exec(source);
    if (!call) return source !== '' && Number.isFinite(Number(source)) ? Number(source) : source;
    const [, name, group, place, list] = call;
    const items = itemsIn(list);
    if (name === 'shuffle') return inner(items[this.deal(group, place, items.length)]);
    if (name === 'randchoice') return inner(items[Math.floor(this.draw(group) * items.length)]);
    const [low, high] = items.map(inner);
    if (typeof low !== 'number' || typeof high !== 'number')
      throw new InputError(`${this.fileName}: ${path}: randrange needs two numbers`);
    return low + this.draw(group) * (high - low);
  }

  private draw(group: string): number {
    const value = this.shared.get(group) ?? this.random();
    if (group) this.shared.set(group, value);
    return value;
  }

  private deal(group: string, place: string, count: number): number {
    const deck = this.decks.get(group) ?? { order: this.shuffled(count), dealt: 0 };
    this.decks.set(group, deck);
    const turn = place === '' ? deck.dealt++ : Number(place.slice(0, 6));
    return deck.order[turn % deck.order.length] % count;
  }

  private shuffled(count: number): number[] {
    const keys = Array.from({ length: count }, () => this.random());
    return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  }
}
