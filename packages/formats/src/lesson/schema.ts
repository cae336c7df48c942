// A lesson file as it is written. docs/lessons.md describes each field.
import * as z from 'zod';
import { arenaSchema, startSchema } from '../arena.ts';
import { title } from '../document.ts';
import { type Control, VARIABLE_NAME } from './controls.ts';
import { goalSchema } from './goal.ts';
import { LESSON_LIMITS } from './limits.ts';

export const LESSON_FORMAT = { name: 'inktrack-lesson', version: 1 } as const;

const line = z.string().trim().pipe(title);
const prose = z.string().trim().min(1).max(LESSON_LIMITS.textCharacters);
const code = z.string().max(LESSON_LIMITS.codeCharacters);
const value = line.refine((text) => !text.includes('\n'), 'expected one line');
const variable = z.string().max(60).regex(VARIABLE_NAME, 'expected the name of a Python variable');

const slider = z
  .strictObject({
    variable,
    label: line,
    min: z.number(),
    max: z.number(),
    step: z.number().min(0.001).default(1),
    unit: z.string().max(12).default(''),
  })
  .refine(({ min, max, step }) => min + step <= max, 'max must be at least one step more than min');

const choice = z.union([
  value.transform((text) => ({ label: text, code: text })),
  z.strictObject({ label: line, code: value }),
]);
const choices = z.strictObject({ variable, label: line, choices: z.array(choice).min(2).max(LESSON_LIMITS.choices) });
const control: z.ZodType<Control> = z.union([slider, choices]);

const ownArena = z
  .looseObject({})
  .transform((draft): unknown => ({ format: 'inktrack-arena', version: 1, name: 'Lesson', ...draft }))
  .pipe(arenaSchema);

/** A lesson gives these to every step that has none of its own. */
const inherited = z
  .strictObject({
    setup: code,
    arena: z.union([z.string().min(1).max(200), ownArena]),
    start: startSchema,
    rivals: z.array(z.enum(['easy', 'medium', 'hard'])).max(LESSON_LIMITS.rivals),
    seed: z.int().min(0).max(0xffff_ffff),
    showSolution: z.boolean(),
  })
  .partial();

const step = inherited.extend({
  title: line,
  text: prose,
  hints: z.array(prose).max(LESSON_LIMITS.hints).default([]),
  starter: code,
  solution: code.min(1),
  controls: z.array(control).max(LESSON_LIMITS.controls).default([]),
  goal: goalSchema,
});

export const lessonSchema = inherited.extend({
  format: z.literal(LESSON_FORMAT.name),
  version: z.literal(LESSON_FORMAT.version),
  title: line,
  summary: z.string().trim().min(1).max(300),
  steps: z.array(step).min(1).max(LESSON_LIMITS.steps),
});

export type WrittenStep = z.output<typeof step>;
