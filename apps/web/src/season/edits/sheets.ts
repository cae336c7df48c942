// Changes to a score sheet. Each leaves the lines' references to each other whole.
import { linesOf, type Mission, type Need, type Sheet, type SheetLine } from '@inktrack/formats';
import { freshId, freshName } from './fresh.ts';

export function mapLines(sheet: Sheet, change: (line: SheetLine) => SheetLine): Sheet {
  return { ...sheet, missions: sheet.missions.map((mission) => ({ ...mission, lines: mission.lines.map(change) })) };
}

export const withLine = (sheet: Sheet, line: SheetLine): Sheet =>
  mapLines(sheet, (each) => (each.id === line.id ? line : each));

export const withMission = (sheet: Sheet, mission: Mission): Sheet => ({
  ...sheet,
  missions: sheet.missions.map((each) => (each.id === mission.id ? mission : each)),
});

export const newLine = (sheet: Sheet, text: string): SheetLine => ({
  id: freshId('line', linesOf(sheet)),
  text,
  points: [0, 10],
});

/** It goes before the precision tokens, and gets ids that are free. */
export function withNewMission(sheet: Sheet, name: string, lines: SheetLine[]): { sheet: Sheet; added: Mission } {
  const { missions } = sheet;
  const own: SheetLine[] = [];
  for (const line of lines) own.push({ ...line, id: freshId(line.id, [...linesOf(sheet), ...own]) });
  const added = { id: freshId('mission', missions), name: freshName(name, missions), lines: own };
  const endsWithTokens = missions.at(-1)?.lines.some(({ source }) => source === 'tokens') ?? false;
  return {
    sheet: { ...sheet, missions: missions.toSpliced(missions.length - Number(endsWithTokens), 0, added) },
    added,
  };
}

export function withMissionMoved(sheet: Sheet, from: number, to: number): Sheet {
  return { ...sheet, missions: sheet.missions.toSpliced(from, 1).toSpliced(to, 0, sheet.missions[from]) };
}

const needsOf = ({ needs = [], choices = [] }: Pick<SheetLine, 'needs' | 'choices'>): Need[] => [
  ...needs,
  ...choices.flatMap((choice) => choice.needs ?? []),
];

/** The other lines that score differently without these. */
export function linesNeeding({ missions }: Sheet, ids: string[]): SheetLine[] {
  return missions.flatMap((mission) =>
    mission.lines.filter((line) => {
      const named = [...needsOf(mission), ...needsOf(line)].map((need) => need.line);
      return !ids.includes(line.id) && [...named, line.atMost].some((id) => id && ids.includes(id));
    }),
  );
}

/** A mission goes with its last line. */
export function withoutLines(sheet: Sheet, ids: string[]): Sheet {
  const freed = <Item extends { needs?: Need[] }>(item: Item): Item => ({
    ...item,
    needs: item.needs?.filter(({ line }) => !ids.includes(line)),
  });
  const missions = sheet.missions.map((mission) => ({
    ...freed(mission),
    lines: mission.lines
      .filter(({ id }) => !ids.includes(id))
      .map((line) => ({
        ...freed(line),
        choices: line.choices?.map(freed),
        atMost: line.atMost && ids.includes(line.atMost) ? undefined : line.atMost,
      })),
  }));
  return { ...sheet, missions: missions.filter(({ lines }) => lines.length > 0) };
}

/** Gives a line this many values. New ones go on in the same step of points. */
export function withValues(line: SheetLine, count: number, nameOf: (value: number) => string): SheetLine {
  const { points, choices, initial, when } = line;
  const last = points.length - 1;
  const values = Array.from({ length: count }, (_, value) => value);
  return {
    ...line,
    points: values.map((value) => points[value] ?? points[last] + (value - last) * (points[last] - points[last - 1])),
    choices: choices && values.map((value) => choices[value] ?? { text: nameOf(value) }),
    initial: initial && Math.min(initial, count - 1),
    when: choices ? when?.slice(0, count - 1) : when,
  };
}
