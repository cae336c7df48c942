import * as z from 'zod';
import type { Arena, Start } from '../arena.ts';
import { BUILTIN_ARENAS, isBuiltinArena } from '../builtin-arenas.ts';
import { InputError } from '../input-error.ts';
import { tidyText } from '../text.ts';
import { type CodeLine, findBlocks, fixedBlocksOf, isFixed, readMarks } from './code.ts';
import { type Control, findAssignment, numberIn } from './controls.ts';
import type { Goal } from './goal.ts';
import { LESSON_LIMITS } from './limits.ts';
import { LESSON_FORMAT, lessonSchema, type WrittenStep } from './schema.ts';
import { faultsOf, type Path, readYaml } from './yaml.ts';

export interface Step {
  /** No other step of the lesson has it, so work and progress are kept under it. */
  title: string;
  text: string;
  hints: string[];
  /** These two begin with the lines of the `setup`. */
  starter: CodeLine[];
  solution: CodeLine[];
  showSolution: boolean;
  controls: Control[];
  /** `tron` means Tron's rules, with an arena to fit the number of robots. */
  arena: Arena | 'tron';
  start: Start | null;
  rivals: NonNullable<WrittenStep['rivals']>;
  seed: number;
  goal: Goal;
}

export interface Lesson {
  title: string;
  summary: string;
  steps: Step[];
}

/** Finds an arena that is not built in. */
export type ArenaFinder = (name: string) => Arena | undefined;

/** Runs a part of the reading, and blames any fault on this field. */
type Blame = <Value>(path: Path, read: () => Value) => Value;

const header = z.object({ format: z.literal(LESSON_FORMAT.name), version: z.int().min(1) });

function arenaOf(written: WrittenStep['arena'] = 'blank', findArena: ArenaFinder): Step['arena'] {
  if (typeof written !== 'string') return written;
  const name = written.trim().toLowerCase();
  if (name === 'tron') return name;
  const arena = isBuiltinArena(name) ? BUILTIN_ARENAS[name](1) : findArena(written.trim());
  if (arena) return arena;
  const known = Object.keys(BUILTIN_ARENAS).join(', ');
  throw new InputError(`"${written}" is neither a file in the arenas folder nor a built-in arena (${known})`);
}

function goalOf({ goal: { stayNear, ...goal }, rivals = [] }: WrittenStep, arena: Step['arena']): Goal {
  if (goal.win && (arena !== 'tron' || rivals.length === 0)) throw new InputError('win needs "arena: tron" and rivals');
  const seconds = goal.seconds ?? LESSON_LIMITS.usualSeconds;
  if (Math.max(goal.survive ?? 0, goal.rest ?? 0) > seconds)
    throw new InputError(`this cannot be done in the ${seconds} seconds that it has`);
  if (!stayNear) return goal;
  const { line = 0, within } = stayNear;
  const points = stayNear.points ?? (arena === 'tron' ? undefined : arena.lines[line - 1]?.points);
  if (!points) throw new InputError(`the arena has no line ${line} to stay near`);
  return { ...goal, stayNear: { points, within } };
}

function checkControl(control: Control, starter: CodeLine[]): void {
  const line = starter.find(({ text }) => findAssignment(text, control.variable));
  const code = line && findAssignment(line.text, control.variable)?.code;
  if (code === undefined) throw new InputError(`the starter has no line "${control.variable} = …"`);
  if (isFixed(line)) throw new InputError(`the line that sets ${control.variable} is locked or hidden`);
  const number = numberIn(code) ?? Number.NaN;
  const isOffered =
    'choices' in control
      ? control.choices.some((choice) => choice.code === code)
      : number >= control.min && number <= control.max;
  if (!isOffered) throw new InputError(`the starter sets ${control.variable} to ${code}, which this does not offer`);
}

/** Blank lines are easily left out of a solution, and a pupil could add them. */
function checkSolution(solution: CodeLine[], starter: CodeLine[]): void {
  const written = (lines: CodeLine[]): string[] => lines.map(({ text }) => text.trimEnd()).filter(Boolean);
  const spaced = (lines: CodeLine[]): string =>
    written(lines)
      .map((text) => `\n${text}\n`)
      .join('');
  const blocks = fixedBlocksOf(starter).map((block) => ({ ...block, text: spaced(block.lines) }));
  const lost = blocks.find((_, i) => !findBlocks(blocks.slice(0, i + 1), spaced(solution)));
  if (lost)
    throw new InputError(`it changes the locked or hidden lines that end with "${written(lost.lines).at(-1)?.trim()}"`);
}

function stepOf(written: WrittenStep, findArena: ArenaFinder, blame: Blame): Step {
  const { title, text, hints, controls, showSolution = false, start = null, rivals = [], seed = 1 } = written;
  const setup = blame(['setup'], () => readMarks(written.setup ?? '', 'hide'));
  const starter = [...setup, ...blame(['starter'], () => readMarks(written.starter))];
  const solution = [...setup, ...blame(['solution'], () => readMarks(written.solution))];
  blame(['solution'], () => checkSolution(solution, starter));
  for (const [i, control] of controls.entries()) blame(['controls', i], () => checkControl(control, starter));
  const arena = blame(['arena'], () => arenaOf(written.arena, findArena));
  const goal = blame(['goal'], () => goalOf(written, arena));
  return { title, text, hints, starter, solution, showSolution, controls, arena, start, rivals, seed, goal };
}

/** Reads a lesson file, or says what is wrong with it, and on which line. */
export function parseLesson(text: string, fileName: string, findArena: ArenaFinder = () => undefined): Lesson {
  const { value, refuse } = readYaml(tidyText(text), fileName);
  const version = header.safeParse(value).data?.version;
  if (!version)
    throw new InputError(`${fileName} must begin with "format: ${LESSON_FORMAT.name}" and a "version" number.`);
  if (version > LESSON_FORMAT.version)
    throw new InputError(`${fileName} has version ${version}, which needs a newer Inktrack.`);
  const { $schema: _, ...fields } = Object(value);
  const parsed = lessonSchema.safeParse(fields);
  if (!parsed.success) throw refuse(...faultsOf(parsed.error.issues));

  const { format: _format, version: _version, title, summary, steps, ...inherited } = parsed.data;
  const readStep = (step: WrittenStep, i: number): Step => {
    if (steps.findIndex((other) => other.title === step.title) < i)
      throw refuse({ path: ['steps', i, 'title'], message: 'an earlier step has this title' });
    return stepOf({ ...inherited, ...step }, findArena, (path, read) => {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw refuse({
          path: path[0] in step ? ['steps', i, ...path] : path,
          message: error.message.replace(/\.$/, ''),
        });
      }
    });
  };
  return { title, summary, steps: steps.map(readStep) };
}
