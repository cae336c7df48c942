import { clamp } from '@inktrack/geometry';

const MOST_NAMED = 6;
const LONGEST_NAME = 60;

/** What an import changed or left out. Each kind of loss is one sentence, however often it happens. */
export class Report {
  readonly missingAssets = new Set<string>();
  private readonly losses = new Map<string, Set<string>>();

  /** The sentence has no full stop, since the things that it is about follow it. */
  note(sentence: string, about?: string): void {
    const names = this.losses.get(sentence) ?? new Set();
    if (about !== undefined) names.add(about.length > LONGEST_NAME ? `${about.slice(0, LONGEST_NAME)}…` : about);
    this.losses.set(sentence, names);
  }

  /** The nearest value that Inktrack allows. */
  within(value: number, [least, most]: readonly [number, number], about: string): number {
    if (value < least || value > most) this.note("Sizes and weights were brought within Inktrack's limits", about);
    return clamp(value, least, most);
  }

  /** Notes each of the settings in `usual` that has been given another value. */
  unusual(given: Record<string, unknown>, usual: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(usual))
      if (JSON.stringify(given[name] ?? value).replaceAll('"', '') !== JSON.stringify(value).replaceAll('"', ''))
        this.note("Inktrack's own physics and sensors take the place of these settings", name);
  }

  get notCarried(): string[] {
    return [...this.losses].map(([sentence, names]) => {
      const more = names.size > MOST_NAMED ? ` and ${names.size - MOST_NAMED} more` : '';
      return names.size > 0 ? `${sentence}: ${[...names].slice(0, MOST_NAMED).join(', ')}${more}.` : `${sentence}.`;
    });
  }
}
