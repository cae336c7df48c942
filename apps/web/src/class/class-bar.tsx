import type { Program } from '@inktrack/formats';
import type { PlayerCode, PupilsView } from '@inktrack/protocol';
import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { shownProgram } from '../blocks/preview.ts';
import { ProblemNote } from '../controls.tsx';
import { lessonAddressIn, lessonPath } from '../lessons/address.ts';
import { Link } from '../link.tsx';
import { path } from '../navigation.ts';
import { isSameProgram } from '../program/workspace.ts';
import { text } from '../text.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { BackToClass } from './back-to-class.tsx';
import { HandInState } from './hand-in-state.tsx';
import { classPath, type Membership, membership } from './membership.ts';
import { OutsideBar } from './outside-bar.tsx';
import { TaskFault, useTask } from './task.tsx';
import { type InClass, ownName, useVisit, type Visit } from './visit.tsx';

const words = text.classes.pupil;

/** The latest hand-in, which may be from another page, another day or a team-mate. Undefined until it has come. */
function useHandedIn({ api, news }: Visit, at: number | undefined): Program | null | undefined {
  const fetched = useSignal<{ at: number; program: Program | null } | undefined>(undefined);
  const isOffline = news.problem.value !== undefined;
  useEffect(() => {
    if (at === undefined || isOffline) return;
    api.ask<PlayerCode>('GET', '/hand-in').then(
      ({ handedIn }) => (fetched.value = { at, program: handedIn }),
      () => {},
    );
  }, [at, isOffline]);
  return fetched.value?.at === at ? fetched.value?.program : undefined;
}

interface ClassBarProps extends InClass<PupilsView> {
  workbench: Workbench;
  isLesson?: boolean;
}

/** Under a workbench's header: who is working, and the way to hand in. */
export function ClassBar({ visit, view, workbench, isLesson }: ClassBarProps): JSX.Element {
  const { session } = workbench;
  const { handIn, isTeam, name } = view.player;
  const { lesson } = view.handouts;
  const task = useTask(visit.news.refresh);
  const draft = session.workspace.shown.value;
  const shown = useMemo(() => shownProgram(draft), [draft]);
  const handedIn = useHandedIn(visit, handIn?.at);
  const isOther = !!handedIn && !isSameProgram(handedIn, shown);
  /** What this page handed in from this workspace. Each step of a lesson has its own. */
  const sent = useMemo(() => signal<Program | undefined>(undefined), [session.workspace]);
  const submit = (): void => {
    // In a lesson, the button looks as if it only showed the step to the teacher.
    if (isLesson && isOther && !sent.value && !confirm(words.replaceCheck)) return;
    void task.run(async () => {
      const program = session.program('tidy');
      await visit.api.tell('PUT', '/hand-in', { program });
      sent.value = program;
    });
  };
  const error = handIn?.verdict?.error;
  useEffect(() => {
    if (error && sent.value && draft.editing !== 'blocks') session.workspace.failElsewhere(error, sent.value);
  }, [error, handIn?.at]);
  const isOffline = visit.news.problem.value !== undefined;
  useEffect(() => {
    if (!isOffline && task.fault.value?.problem === 'offline') task.fault.value = undefined;
  }, [isOffline]);

  return (
    <div class="class-bar row">
      <BackToClass />
      <strong>
        <bdi>{ownName(view)}</bdi>
        {isTeam && ' · '}
        {isTeam && <bdi>{name}</bdi>}
      </strong>
      <button type="button" class="primary" disabled={view.isFrozen || task.busy.value} onClick={submit}>
        {words.handIn}
      </button>
      <div class="grow hand-in-news" role="status">
        {task.fault.value ? <TaskFault task={task} /> : <HandInState handIn={handIn} />}
        {isOther && <span class="hint">{words.changed}</span>}
        {view.isFrozen && <span class="hint">{words.frozen}</span>}
      </div>
      {lesson && lessonAddressIn(path.value)?.id !== lesson.id && (
        <Link class="button" href={lessonPath(lesson.id)}>
          {words.lesson(lesson.title)}
        </Link>
      )}
      {view.stage?.isPlaying && (
        <Link class={view.stage.isMine ? 'button urgent' : 'button'} href={classPath(visit.member)}>
          {view.stage.isMine ? words.myMatchIsOn : words.matchIsOn} {words.watch}
        </Link>
      )}
    </div>
  );
}

function Visiting({ member, workbench }: { member: Membership; workbench: Workbench }): JSX.Element {
  const visit = useVisit(member);
  const view = visit.news.view.value;
  if (view?.role === 'pupil' && !visit.news.isOver)
    return <ClassBar visit={visit} view={view} workbench={workbench} isLesson />;
  return (
    <div class="class-bar row">
      <BackToClass />
      {visit.news.isOver && <ProblemNote words={text.problems.badKey} />}
    </div>
  );
}

export function LessonClassBar({ workbench }: { workbench: Workbench }): JSX.Element {
  return membership.value ? <Visiting member={membership.value} workbench={workbench} /> : <OutsideBar />;
}
