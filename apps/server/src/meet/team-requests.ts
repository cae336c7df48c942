// What a team asks of its project, its robot and its table.
import {
  InputError,
  isPython,
  isTooLarge,
  type Program,
  parseRobot,
  plannedRobot,
  programBytes,
  tidyText,
  withStockAttachments,
} from '@inktrack/formats';
import { correctedPlan, MEET_LIMITS, type MeetMessages, USUAL_NOISE } from '@inktrack/protocol';
import { buttonInputs } from '@inktrack/runner';
import { hasSoundPaths } from '../drafts.ts';
import { type Meet, standardRobotFile } from './meet.ts';
import { Declined, type Person } from './person.ts';
import { FILES, type RobotFile, type TeamRecord } from './record.ts';
import { freshSeed, startRound } from './rounds.ts';
import type { Team } from './team.ts';
import { TrialBatch } from './trial-batch.ts';
import { isInScrimmage } from './views.ts';

export interface AtTable {
  meet: Meet;
  person: Person;
  team: Team;
}

export function changeTeam({ meet, team }: Omit<AtTable, 'person'>, edit: (record: TeamRecord) => void): Promise<void> {
  return meet.change(({ teams }) => {
    for (const each of teams) if (each.id === team.id) edit(each);
  });
}

export async function edit(
  { meet, person, team }: AtTable,
  { base, entry, files }: MeetMessages['edit'],
): Promise<void> {
  const { revision, program: before } = team.project;
  if (base !== revision) return;
  const all = Object.entries({ ...before.files, ...files });
  const program = {
    entry,
    files: Object.fromEntries(all.flatMap(([path, text]) => (text === null ? [] : [[path, text]]))),
  };
  if (isTooLarge(program)) throw new Declined('programTooLarge');
  if (!hasSoundPaths(program)) throw new Declined('badMessage');
  if (!meet.services.programSpace.claim(team, programBytes(program))) throw new Declined('serverFull');
  const project = { revision: revision + 1, program };
  await meet.change(undefined, { [FILES.project(team.id)]: project });
  team.project = project;
  team.tell('edited', { revision: project.revision, entry, files, by: person.id });
}

/** Undefined if it has a syntax error, which the team is shown. */
async function soundProgram({ meet, team }: AtTable, entry: string): Promise<Program | undefined> {
  if (!Object.hasOwn(team.project.program.files, entry) || !isPython(entry)) throw new Declined('badMessage');
  const program = team.programFrom(entry);
  const error = await meet.services.pool.findSyntaxError(program);
  if (error === null) return program;
  team.tell('rejected', { what: 'program', error });
  return undefined;
}

function isInLaunchArea(team: Team): boolean {
  const canLaunch = team.table?.state?.canLaunch !== false;
  if (!canLaunch) team.tell('declined', { note: { what: 'refused', why: 'outsideLaunchArea' } });
  return canLaunch;
}

export async function launch(at: AtTable, { entry }: MeetMessages['launch']): Promise<void> {
  const { meet, team } = at;
  if (entry === null) team.armed = null;
  const program = entry !== null && (await soundProgram(at, entry));
  if (!program) return;
  if (team.phase !== 'ready' && team.phase !== 'countdown') return team.apply({ kind: 'launch', seat: 0, program });
  if (!isInLaunchArea(team)) return;
  if (team.phase === 'ready' && !isInScrimmage(meet, team)) await startRound(meet, [team], team.record.noise);
  team.armed = entry;
}

async function robotFileFor(at: AtTable, choice: MeetMessages['robot']): Promise<RobotFile | undefined> {
  if (choice.kind === 'standard') return standardRobotFile();
  if (choice.kind === 'file') {
    const robot = parseRobot(tidyText(choice.text), choice.name);
    return { robot, source: { kind: 'file', name: choice.name } };
  }
  const program = await soundProgram(at, choice.entry);
  if (!program) return undefined;
  const { corrections } = choice;
  const fit = await at.meet.services.pool.fit(program);
  const robot = withStockAttachments(plannedRobot(correctedPlan(fit.plan, corrections)));
  return { robot, source: { kind: 'fitted', fit, corrections } };
}

export async function chooseRobot(at: AtTable, choice: MeetMessages['robot']): Promise<void> {
  const { meet, person, team } = at;
  if (team.phase !== 'ready') throw new Declined('wrongPhase');
  const file = await robotFileFor(at, choice).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    person.send('rejected', { what: 'robot', error: error.message });
  });
  if (!file) return;
  await meet.change(undefined, { [FILES.robot(team.id)]: file });
  team.keepSetUp();
  team.clear();
  team.robot = file;
  team.record.setUp = { ...team.record.setUp, worn: undefined };
  team.tell('robot', file);
}

export function savePosition(at: AtTable, position: MeetMessages['savePosition']): Promise<void> {
  const others = at.team.record.positions.filter(({ name }) => name !== position.name);
  if (others.length >= MEET_LIMITS.positions) throw new Declined('tooManyPositions');
  return changeTeam(at, (record) => (record.positions = [...others, position]));
}

export async function runTrials(at: AtTable, { entry, count, presses }: MeetMessages['trials']): Promise<void> {
  const { meet, team } = at;
  const program = await soundProgram(at, entry);
  if (!program || (team.phase === 'ready' && !isInLaunchArea(team))) return;
  const { entrants, ...setup } = team.setupWith(freshSeed(), team.record.noise ?? USUAL_NOISE);
  const batch = (team.trials?.view.batch ?? 0) + 1;
  team.trials?.drop();
  team.trials = new TrialBatch({
    batch,
    entry,
    count,
    pool: meet.services.batch,
    season: meet.season,
    setup: { ...setup, entrants: [{ ...entrants[0], program }], refereed: undefined },
    inputs: buttonInputs(
      presses.map((button, i) => ({ button, seconds: i + 1 })),
      1,
    ),
    record: () => team.recording('practice'),
    report: (view, trials) => team.tell('trials', { ...view, trials }),
    failed: (error) => team.tell('rejected', { what: 'trials', error }),
  });
}
