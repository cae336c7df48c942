// From what is true on the table, and what a referee says, to points. Pages and the match share it.
import type { Fact, Mission, Need, Sheet, SheetLine } from './sheet.ts';

export const linesOf = ({ missions }: Sheet): SheetLine[] => missions.flatMap(({ lines }) => lines);

export const factsOf = (sheet: Sheet): Fact[] => linesOf(sheet).flatMap(({ when }) => when?.flat() ?? []);

export function startingTokens(sheet: Sheet): number {
  return (linesOf(sheet).find(({ source }) => source === 'tokens')?.points.length ?? 1) - 1;
}

export interface Correction {
  line: string;
  value: number;
  reason: string;
  by: string;
}

/** All that a score is worked out from. */
export interface Findings {
  /** "1" or "0" for each of `factsOf`. */
  facts: string;
  passesInspection: boolean;
  tokens: number;
  corrections: Correction[];
}

export interface ScoredLine {
  line: SheetLine;
  value: number;
  /** What the value would be without its correction. */
  found: number;
  correction: Correction | undefined;
  points: number;
  /** Whether each fact of each of the line's conditions holds. */
  facts: boolean[][];
  /** What keeps it from scoring. */
  unmet: Need[];
  lacksOpponent: boolean;
}

export interface Score {
  total: number;
  /** Without inspection and tokens. */
  missionPoints: number;
  missions: { mission: Mission; points: number; lines: ScoredLine[] }[];
}

function foundValue({ source, when, choices, points, initial = 0 }: SheetLine, facts: boolean[][], findings: Findings) {
  const held = facts.map((each) => each.every(Boolean));
  if (source === 'inspection') return Number(findings.passesInspection);
  if (source === 'tokens') return findings.tokens;
  if (!when) return initial;
  return choices ? held.lastIndexOf(true) + 1 : Math.min(points.length - 1, held.filter(Boolean).length);
}

const sum = (items: { points: number }[]): number => items.reduce((total, { points }) => total + points, 0);

export function scoreOf(sheet: Sheet, findings: Findings, hasOpponent = false): Score {
  let next = 0;
  const read = sheet.missions.map(({ lines }) =>
    lines.map((line) => {
      const facts = (line.when ?? []).map((condition) => condition.map(() => findings.facts[next++] === '1'));
      const found = foundValue(line, facts, findings);
      const correction = findings.corrections.find((each) => each.line === line.id);
      return { line, facts, found, correction, value: correction?.value ?? found };
    }),
  );
  const values = new Map(read.flat().map(({ line, value }) => [line.id, value]));
  const isUnmet = ({ line, is }: Need): boolean => (is === undefined ? !values.get(line) : values.get(line) !== is);
  const missions = sheet.missions.map((mission, index) => {
    const lines = read[index].map((each): ScoredLine => {
      const { line, value } = each;
      const counted = Math.min(value, (line.atMost === undefined ? undefined : values.get(line.atMost)) ?? value);
      const needs = [...(mission.needs ?? []), ...(line.needs ?? []), ...(line.choices?.[counted]?.needs ?? [])];
      const unmet = needs.filter((need) => need.line !== line.id && isUnmet(need));
      const lacksOpponent = Boolean(line.needsOpponent) && !hasOpponent;
      return {
        ...each,
        unmet,
        lacksOpponent,
        points: unmet.length > 0 || lacksOpponent ? 0 : (line.points[counted] ?? 0),
      };
    });
    return { mission, lines, points: sum(lines) };
  });
  const ofMissions = missions.flatMap(({ lines }) => lines).filter(({ line }) => !line.source);
  return { total: sum(missions), missionPoints: sum(ofMissions), missions };
}

/** The most that a mission's lines offer. */
export function mostPoints({ lines }: Mission, hasOpponent = false): number {
  return lines.reduce((total, line) => total + (line.needsOpponent && !hasOpponent ? 0 : Math.max(...line.points)), 0);
}
