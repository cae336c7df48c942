// A score sheet. Each line has a whole number for its value: no or yes, a count, or one of several choices.
import * as z from 'zod';
import { id, parseDocument, title } from '../document.ts';
import { LIMITS } from '../limits.ts';

/** `model`, `model.body` or `model.zone`; a zone of the arena's own; `robot`; or `floor`. */
const name = z.string().trim().toLowerCase().max(61);
const words = z.string().min(1).max(200);

const manner = {
  not: z.boolean().optional(),
  /** Without it, the fact is about the table as it stands. `not` applies first. */
  time: z.enum(['ever', 'always']).optional(),
};

const fact = z.discriminatedUnion('type', [
  /** As seen from above. */
  z.strictObject({ type: z.literal('inside'), thing: name, zone: name, partly: z.boolean().optional(), ...manner }),
  z.strictObject({
    type: z.literal('joint'),
    thing: name,
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
    ...manner,
  }),
  z.strictObject({ type: z.literal('touching'), thing: name, other: name, ...manner }),
  /** Its lowest point is this high. */
  z.strictObject({ type: z.literal('raised'), thing: name, mm: z.number().min(0), ...manner }),
  /** No corner of it is farther than this from where it started. */
  z.strictObject({ type: z.literal('unmoved'), thing: name, mm: z.number().min(0).default(10), ...manner }),
]);

/** It holds when all its facts do. */
const condition = z.array(fact).min(1).max(LIMITS.factsInCondition);

const value = z.int().min(0).max(LIMITS.lineValues);
/** Another line has this value, or without `is`, any but 0. */
const need = z.strictObject({ line: id, is: value.optional() });
const needs = z.array(need).max(8);

const line = z.strictObject({
  id,
  text: words,
  /** For each value, from 0 up. Two of them make a line of no or yes, and more a count. */
  points: z
    .array(z.int().min(-1000).max(1000))
    .min(2)
    .max(LIMITS.lineValues + 1),
  /** One for each value. They make the line a choice. */
  choices: z
    .array(z.strictObject({ text: words, needs: needs.optional() }))
    .max(LIMITS.lineValues + 1)
    .optional(),
  /** Its value until a referee says otherwise, if nothing else sets it. */
  initial: value.optional(),
  /** Without these it scores nothing. */
  needs: needs.optional(),
  /** It counts no more than this other line does. */
  atMost: id.optional(),
  /** It takes a team on the other table, so it scores only where the game has `opponent`. */
  needsOpponent: z.boolean().optional(),
  /** The round itself sets it. A round starts with as many tokens as that line can count. */
  source: z.enum(['inspection', 'tokens']).optional(),
  /** The physics sets it: a choice to the last of these that holds, counted from 1, and any other line to how many hold. */
  when: z.array(condition).min(1).max(LIMITS.lineValues).optional(),
});

const mission = z.strictObject({
  id,
  name: title,
  /** Without these, none of its lines scores. */
  needs: needs.optional(),
  lines: z.array(line).min(1).max(LIMITS.linesInMission),
});

export type Fact = z.output<typeof fact>;
export type Condition = Fact[];
export type Need = z.output<typeof need>;
export type SheetLine = z.output<typeof line>;
export type Mission = z.output<typeof mission>;
export type MissionDraft = z.input<typeof mission>;

function faultOfLine(each: SheetLine, all: SheetLine[], missionNeeds: Need[]): string | undefined {
  const { points, choices, initial = 0, source, when, atMost } = each;
  const needed = [...missionNeeds, ...(each.needs ?? []), ...(choices ?? []).flatMap((choice) => choice.needs ?? [])];
  const missing = [atMost, ...needed.map((one) => one.line)].find(
    (one) => one && !all.some((other) => other.id === one),
  );
  if (all.find((other) => other.id === each.id) !== each) return `there are two lines called "${each.id}"`;
  if (missing) return `there is no line "${missing}"`;
  if (choices && choices.length !== points.length) return 'it needs as many choices as points';
  if (initial >= points.length) return `its initial value is at most ${points.length - 1}`;
  if (source && when) return 'it has either a source or conditions';
  if (source && all.find((other) => other.source === source) !== each)
    return `only one line has the source "${source}"`;
  if (choices && when && when.length >= points.length) return 'it has more conditions than choices after the first';
  return undefined;
}

export const sheetSchema = z
  .strictObject({
    format: z.literal('inktrack-sheet'),
    version: z.literal(1),
    name: title,
    missions: z.array(mission).min(1).max(LIMITS.missions),
  })
  .superRefine(({ missions }, context) => {
    const all = missions.flatMap(({ lines }) => lines);
    if (all.flatMap(({ when }) => when?.flat() ?? []).length > LIMITS.facts)
      context.addIssue({ code: 'custom', path: ['missions'], message: `a sheet has at most ${LIMITS.facts} facts` });
    for (const [m, each] of missions.entries()) {
      if (missions.find((other) => other.id === each.id) !== each)
        context.addIssue({ code: 'custom', path: ['missions', m], message: `there are two missions "${each.id}"` });
      for (const [l, one] of each.lines.entries()) {
        const message = faultOfLine(one, all, each.needs ?? []);
        if (message) context.addIssue({ code: 'custom', path: ['missions', m, 'lines', l], message });
      }
    }
  });

export type Sheet = z.output<typeof sheetSchema>;

export const FACT_TYPES = fact.options.map(({ shape }) => shape.type.value);

export function parseSheet(text: string, fileName: string): Sheet {
  return parseDocument(text, fileName, {
    format: 'inktrack-sheet',
    version: 1,
    schema: sheetSchema,
    words: FACT_TYPES,
  });
}
