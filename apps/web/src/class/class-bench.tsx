import { type Program, singleFileProgram } from '@inktrack/formats';
import { type BenchSetup, CLASS_ARENAS, type PupilsView, STANDARD_CHOICE } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Workspace } from '../program/workspace.ts';
import { text } from '../text.ts';
import { BenchPage } from '../workbench/bench-page.tsx';
import { FIRST_SETUP, Workbench } from '../workbench/workbench.ts';
import { ClassBar } from './class-bar.tsx';
import { type Membership, stepInside } from './membership.ts';
import { type InClass, NotInside, useVisit } from './visit.tsx';

const words = text.classes.pupil;
const FOR_CONTEST: BenchSetup = { ...FIRST_SETUP, arena: CLASS_ARENAS.contest, rivals: ['easy'] };

/** A starter never takes the place of a pupil's work unasked. */
function StarterOffer({
  visit: { member },
  view,
  starter,
  workspace,
}: InClass<PupilsView> & { starter: Program; workspace: Workspace }): JSX.Element {
  const offer = view.handouts.starter;
  const { mode } = view.contest;
  const isInUse = JSON.stringify(workspace.shown.value.program) === JSON.stringify(starter);
  const settle = (): void => stepInside({ ...member, starterAt: offer?.at, starterMode: mode });
  const isOpen = offer ? offer.at !== member.starterAt : mode !== (member.starterMode ?? 'tron');
  const take = (): void => {
    workspace.replace({ name: '', program: starter, robot: STANDARD_CHOICE });
    settle();
  };
  // Whoever has changed it, has taken it.
  const hadIt = useRef<Program | undefined>(undefined);
  useEffect(() => {
    if (isOpen && hadIt.current === starter && !isInUse && workspace.isBeingEdited) settle();
    hadIt.current = isInUse ? starter : undefined;
  }, [isInUse, starter]);
  return (
    <div class="alerts">
      {isOpen && !isInUse && (
        <p role="status">
          {offer ? words.newStarter(offer.name) : words.newGame(text.modes[mode])}
          <button type="button" onClick={take}>
            {words.useStarter}
          </button>
          <button type="button" onClick={settle}>
            {words.keepMine}
          </button>
        </p>
      )}
    </div>
  );
}

function Bench({ visit, view, starter }: InClass<PupilsView> & { starter: Program }): JSX.Element {
  const { contest, handouts } = view;
  const workbench = useMemo(() => {
    const setup = handouts.arena === null ? FOR_CONTEST : { ...FIRST_SETUP, arena: CLASS_ARENAS.handout };
    return new Workbench(new Workspace({ usesTabDraft: false, starter }), setup);
  }, []);
  const { workspace } = workbench.session;
  useEffect(() => workspace.offerStarter(starter), [starter]);
  // The picture follows what the teacher sets, but no run is cut short for that.
  const rules = JSON.stringify([contest, handouts.arena]);
  const shownRules = useMemo(() => ({ rules, arena: handouts.arena }), []);
  const isRunning = workbench.isRunning.value;
  useEffect(() => {
    if (isRunning || shownRules.rules === rules) return;
    const { arena } = workbench.setup.peek();
    if (handouts.arena !== null && handouts.arena !== shownRules.arena) workbench.chooseArena(CLASS_ARENAS.handout);
    else if (arena === CLASS_ARENAS.handout && handouts.arena === null) workbench.chooseArena(CLASS_ARENAS.contest);
    else if (arena === CLASS_ARENAS.contest) workbench.setUp({ start: null });
    Object.assign(shownRules, { rules, arena: handouts.arena });
  }, [rules, isRunning]);

  const arenas = [{ id: CLASS_ARENAS.contest, name: words.contestArena(text.modes[contest.mode]) }];
  if (handouts.arena !== null) arenas.push({ id: CLASS_ARENAS.handout, name: words.handedOutArena(handouts.arena) });
  return (
    <BenchPage workbench={workbench} arenas={arenas}>
      <ClassBar visit={visit} view={view} workbench={workbench} />
      <StarterOffer visit={visit} view={view} starter={starter} workspace={workspace} />
    </BenchPage>
  );
}

/** A pupil's workbench, with the class's starter, arenas and rules. */
export function ClassBench({ member }: { member: Membership }): JSX.Element {
  const visit = useVisit(member);
  const view = visit.news.view.value;
  const starter = useSignal<Program | undefined>(undefined);
  const isOffline = visit.news.problem.value !== undefined;
  useEffect(() => {
    if (!view || isOffline) return;
    const ask = visit.api.ask<{ program: Program }>('GET', '/starter');
    // Saved work does not need it, so the workbench opens even so.
    ask.then(
      ({ program }) => (starter.value = program),
      () => (starter.value ??= singleFileProgram('')),
    );
  }, [view?.handouts.starter?.at, view?.contest.mode, isOffline]);
  if (view?.role !== 'pupil' || !starter.value || visit.news.isOver) return <NotInside visit={visit} />;
  return <Bench visit={visit} view={view} starter={starter.value} />;
}
