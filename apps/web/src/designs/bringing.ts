// Turns designs, files and the built-in robots into what a room takes. It needs the schemas, so it loads on demand.
import {
  type Arena,
  BUILTIN_ROBOTS,
  decodeText,
  InputError,
  LIMITS,
  parseArena,
  parseRobot,
  plannedRobot,
  type Robot,
  type RobotPlan,
  textBytes,
} from '@inktrack/formats';
import { correctionsFor, type OwnRobot, type RobotChoice } from '@inktrack/protocol';
import { text } from '../text.ts';
import { designIdIn, optionOf } from './options.ts';
import { type Design, type DesignKind, listDesigns, loadDesign, newDesignId, saveDesign } from './store.ts';

const PARSERS = { robot: parseRobot, arena: parseArena };

/** What only lives as long as the page: that which is being tried, and files that the browser would not keep. */
const lent = new Map<string, Design>();

export const builtInRobots = Object.entries(BUILTIN_ROBOTS).map(([id, build]) => ({ id, name: build().name, build }));

export const fileOf = (built: Robot | Arena): { name: string; text: string } => ({
  name: built.name,
  text: JSON.stringify(built),
});

/** Makes an arena one that a workbench can choose, in place of the last. Returns its option. */
export function lendArena(arena: Arena): string {
  lent.set('lent', { id: 'lent', kind: 'arena', savedAt: 0, ...fileOf(arena) });
  return optionOf('lent');
}

async function designFor(option: string): Promise<Design> {
  const id = designIdIn(option) ?? '';
  const design = lent.get(id) ?? (await loadDesign(id).catch(() => undefined));
  if (!design) throw new InputError(text.designs.gone);
  return design;
}

export async function arenaFor(option: string): Promise<Arena> {
  const design = await designFor(option);
  return parseArena(design.text, design.name);
}

export function ownRobot(id: string, robot: Robot): OwnRobot {
  const file = fileOf(robot);
  if (textBytes(file.text) > LIMITS.broughtRobotBytes)
    throw new InputError(text.designs.fileTooLarge(robot.name, LIMITS.broughtRobotBytes / 1e6));
  return { id, ...file };
}

export async function robotFor(option: string): Promise<OwnRobot> {
  const builtIn = builtInRobots.find(({ id }) => id === option);
  if (builtIn) return ownRobot(option, builtIn.build());
  const design = await designFor(option);
  return ownRobot(option, parseRobot(design.text, design.name));
}

async function contentOf(file: File): Promise<string> {
  if (file.size > LIMITS.dataFileBytes)
    throw new InputError(text.designs.fileTooLarge(file.name, LIMITS.dataFileBytes / 1e6));
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(text.cannotRead(file.name));
  });
  return decodeText(new Uint8Array(bytes), file.name);
}

/** A file becomes one of this browser's designs, unless it is one already. Returns its option. */
async function keep(kind: DesignKind, built: Robot | Arena): Promise<string> {
  const file = fileOf(built);
  const twin = (await listDesigns(kind).catch(() => [])).find((each) => each.text === file.text);
  const design = twin ?? { id: newDesignId(), kind, savedAt: Date.now(), ...file };
  if (!twin) await saveDesign(design).catch(() => lent.set(design.id, design));
  return optionOf(design.id);
}

export const keepFile = async (kind: DesignKind, file: File): Promise<string> =>
  keep(kind, PARSERS[kind](await contentOf(file), file.name));

/** Its plan, if that says all there is to say about it. */
export function plainPlanOf({ plan, parts, attachments = [] }: Robot): RobotPlan | undefined {
  const isPlain =
    plan && attachments.length === 0 && JSON.stringify(parts) === JSON.stringify(plannedRobot(plan).parts);
  return isPlain ? plan : undefined;
}

/** A file that is just a fitted robot stays one, so that it can still be corrected. */
export async function choiceIn(file: File): Promise<Partial<RobotChoice>> {
  const robot = parseRobot(await contentOf(file), file.name);
  const plan = plainPlanOf(robot);
  if (plan) return { fitted: true, corrections: correctionsFor(plan), own: null };
  return choiceOf(robot);
}

export async function choiceOf(robot: Robot): Promise<Partial<RobotChoice>> {
  return { fitted: false, own: ownRobot(await keep('robot', robot), robot) };
}

/** For the places that take a file. */
export async function asFile(kind: DesignKind, option: string): Promise<File> {
  const { name, text: content } = kind === 'robot' ? await robotFor(option) : fileOf(await arenaFor(option));
  return new File([content], `${name}.json`, { type: 'application/json' });
}
