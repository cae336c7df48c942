// A season's things, facts, values and notes, in plain words.
import {
  type Arena,
  type Fact,
  FLOOR,
  linesOf,
  type Need,
  ROBOT,
  type Sheet,
  type SheetLine,
  type Thing,
  thingsOf,
  zonesOf,
} from '@inktrack/formats';
import type { Note } from '@inktrack/protocol';
import { factText, logText, sheetText } from '../text/season.ts';

/** What a condition can name, by id. Those that share a name are told apart by their id. */
export interface Names {
  things: Map<string, Thing>;
  zones: Map<string, { id: string; name: string }>;
}

/** A model may have the name of its body. */
const isSameThing = (a: { id: string }, b: { id: string }): boolean =>
  a === b || a.id.startsWith(`${b.id}.`) || b.id.startsWith(`${a.id}.`);

function byId<Item extends { id: string; name: string }>(items: Item[]): Map<string, Item> {
  const hasTwin = (item: Item): boolean => items.some((other) => other.name === item.name && !isSameThing(item, other));
  const toldApart = (item: Item): Item => ({ ...item, name: factText.twin(item.name, item.id.split('.')[0]) });
  return new Map(items.map((item) => [item.id, hasTwin(item) ? toldApart(item) : item]));
}

export const namesIn = (arena: Pick<Arena, 'models' | 'zones'>): Names => ({
  things: byId(thingsOf(arena)),
  zones: byId(zonesOf(arena)),
});

export function nameOfThing({ things }: Names, id: string): string {
  if (id === ROBOT) return factText.robot;
  return id === FLOOR ? factText.floor : (things.get(id)?.name ?? id);
}

function stateIn(fact: Fact, names: Names): string {
  switch (fact.type) {
    case 'inside':
      return factText.inside(names.zones.get(fact.zone)?.name ?? fact.zone, Boolean(fact.partly));
    case 'joint':
      return factText.joint(names.things.get(fact.thing)?.kind === 'hinge', fact.atLeast, fact.atMost);
    case 'touching':
      return factText.touching(nameOfThing(names, fact.other));
    case 'raised':
    case 'unmoved':
      return factText[fact.type](fact.mm);
  }
}

export function describeFact(fact: Fact, names: Names): string {
  const verb = factText.verbs[fact.time ?? 'now'][fact.not ? 1 : 0];
  return factText.sentence(nameOfThing(names, fact.thing), verb, stateIn(fact, names));
}

export const describeValue = ({ choices, points }: SheetLine, value: number): string =>
  choices?.[value]?.text ?? sheetText.value(value, points.length - 1);

export const lineCalled = (sheet: Sheet, id: string): SheetLine | undefined =>
  linesOf(sheet).find((line) => line.id === id);

export function describeNeed(sheet: Sheet, need: Need): string {
  const line = lineCalled(sheet, need.line);
  if (!line) return sheetText.needs(need.line);
  const value = need.is ?? (line.points.length === 2 ? 1 : undefined);
  return sheetText.needs(line.text, value === undefined ? undefined : describeValue(line, value));
}

export function describeNote(note: Note, sheet: Sheet, names: Names): string {
  switch (note.what) {
    case 'launch':
      return logText.launch(note.entry);
    case 'interruption':
      return logText.interruption(
        note.tokens,
        note.forfeited.map((id) => nameOfThing(names, id)),
      );
    case 'refused':
      return logText.refused(note.why);
    case 'buzzer':
      return logText.buzzer;
    case 'ruling': {
      const { by, ruling } = note;
      if (ruling.act !== 'correct') return logText.rulings[ruling.act](by);
      const line = lineCalled(sheet, ruling.line);
      if (ruling.value === null) return logText.tookBack(by, line?.text ?? ruling.line);
      const value = line ? describeValue(line, ruling.value) : String(ruling.value);
      return logText.corrected(by, line?.text ?? ruling.line, value, ruling.reason);
    }
  }
}
