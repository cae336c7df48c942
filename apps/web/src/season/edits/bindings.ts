// The ties between a score sheet's lines and what stands on the table.
import {
  type Arena,
  type Condition,
  type Fact,
  FLOOR,
  type Game,
  linesOf,
  MECHANISMS,
  type Model,
  ROBOT,
  type Sheet,
  type SheetLine,
  type Source,
  sheetSchema,
  thingsOf,
  zonesOf,
} from '@inktrack/formats';
import { mapLines } from './sheets.ts';

export type Scenery = Source & Pick<Arena, 'zones'> & { game?: Pick<Game, 'homes'> };

/** Tells whether all that a fact names is on this table, and is of a kind that the fact can be about. */
export function possibleIn(scenery: Scenery): (fact: Fact) => boolean {
  const kinds = new Map(thingsOf(scenery).map(({ id, kind }) => [id, kind]));
  const zones = new Set(zonesOf(scenery).map(({ id }) => id));
  const isThere = (id: string): boolean => id === ROBOT || kinds.has(id);
  return (fact) => {
    if (!isThere(fact.thing)) return false;
    if (fact.type === 'inside') return zones.has(fact.zone);
    if (fact.type === 'touching') return fact.other === FLOOR || isThere(fact.other);
    if (fact.type === 'joint') return kinds.get(fact.thing) === 'hinge' || kinds.get(fact.thing) === 'slider';
    return fact.type !== 'unmoved' || fact.thing !== ROBOT;
  };
}

export const withConditions = (line: SheetLine, when: Condition[]): SheetLine => ({
  ...line,
  when: when.length > 0 ? when : undefined,
});

/** A choice's conditions count by their order, so when one goes, those after it go too. */
function keptOf(line: SheetLine, isPossible: (fact: Fact) => boolean): SheetLine {
  const { when = [], choices } = line;
  const lost = when.findIndex((condition) => !condition.every(isPossible));
  if (lost < 0) return line;
  return withConditions(line, choices ? when.slice(0, lost) : when.filter((each) => each.every(isPossible)));
}

/** Drops each condition that names something which is not there. To drop only that fact would give points away. */
export function boundTo(sheet: Sheet, scenery: Scenery): Sheet {
  const isPossible = possibleIn(scenery);
  return mapLines(sheet, (line) => keptOf(line, isPossible));
}

/** The lines that `boundTo` changes. */
export function linesLoosened(sheet: Sheet, scenery: Scenery): SheetLine[] {
  const isPossible = possibleIn(scenery);
  return linesOf(sheet).filter((line) => keptOf(line, isPossible) !== line);
}

/** The lines of the mechanism that a model was made from, which is known by its bodies. */
export function ownLinesOf(model: Model, scenery: Scenery): SheetLine[] {
  const bodiesOf = ({ bodies = [] }: { bodies?: { id: string }[] }): string => bodies.map(({ id }) => id).join();
  const lines = Object.values(MECHANISMS)
    .find((each) => bodiesOf(each.model) === bodiesOf(model))
    ?.lines(model.id, scenery.game?.homes);
  if (!lines) return [];
  const missions = [{ id: model.id, name: model.name, lines }];
  return linesOf(
    boundTo(sheetSchema.parse({ format: 'inktrack-sheet', version: 1, name: model.name, missions }), scenery),
  );
}

export interface Suggestion {
  model: Model;
  words: string;
  when: Condition[];
}

export function suggestionsIn(scenery: Scenery): Suggestion[] {
  return (scenery.models ?? []).flatMap((model) =>
    ownLinesOf(model, scenery).flatMap(({ text, choices, when }) => {
      if (!when) return [];
      if (!choices) return [{ model, words: text, when }];
      return when.map((condition, i) => ({ model, words: `${text} ${choices[i + 1].text}`, when: [condition] }));
    }),
  );
}

/** A first fact of this type, about the same thing if it can be. Undefined if the table has nothing for it. */
export function factOfType(type: Fact['type'], scenery: Scenery, about?: string): Fact | undefined {
  const things = thingsOf(scenery);
  const bodies = ['loose', 'hinge', 'slider'].flatMap((wanted) => things.filter(({ kind }) => kind === wanted));
  const zone = zonesOf(scenery).at(-1)?.id ?? '';
  const factAbout = (thing: string): Fact => {
    if (type === 'inside') return { type, thing, zone };
    if (type === 'touching') return { type, thing, other: thing === ROBOT ? FLOOR : ROBOT };
    return type === 'joint' ? { type, thing, atLeast: 20 } : { type, thing, mm: 10 };
  };
  return [...(about ? [about] : []), ...[...bodies, ...things].map(({ id }) => id), ROBOT]
    .map(factAbout)
    .find(possibleIn(scenery));
}
