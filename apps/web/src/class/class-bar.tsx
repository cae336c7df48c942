import type { Program } from '@inktrack/formats';
import type { PupilsView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Link } from '../link.tsx';
import { text } from '../text.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { BackToClass } from './back-to-class.tsx';
import { HandInState } from './hand-in-state.tsx';
import { classPath, type Membership, membership } from './membership.ts';
import { TaskFault, useTask } from './task.tsx';
import { type InClass, ownName, useVisit } from './visit.tsx';

const words = text.classes.pupil;

/** Under a workbench's header: who is working, and the way to hand in. */
export function ClassBar({ visit, view, workbench }: InClass<PupilsView> & { workbench: Workbench }): JSX.Element {
  const { session } = workbench;
  const { handIn, isTeam, name } = view.player;
  const task = useTask(visit.news.refresh);
  /** What this page handed in, and its code as it then was. */
  const sent = useSignal<{ program: Program; shown: string } | undefined>(undefined);
  const { program: written, blocks, editing } = session.workspace.shown.value;
  const shown = editing === 'blocks' ? (blocks ?? '') : JSON.stringify(written);
  const submit = (): Promise<void> =>
    task.run(async () => {
      const program = session.program();
      await visit.api.tell('PUT', '/hand-in', { program });
      sent.value = { program, shown };
    });
  const error = handIn?.verdict?.error;
  useEffect(() => {
    if (error && sent.value && editing !== 'blocks') session.workspace.failElsewhere(error, sent.value.program);
  }, [error, handIn?.at]);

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
      <div class="grow" role="status">
        {task.fault.value ? <TaskFault task={task} /> : <HandInState handIn={handIn} />}
        {sent.value && sent.value.shown !== shown && <span class="hint"> {words.changed}</span>}
        {view.isFrozen && <span class="hint"> {words.frozen}</span>}
      </div>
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
  if (view?.role === 'pupil' && !visit.news.isOver) return <ClassBar visit={visit} view={view} workbench={workbench} />;
  return (
    <div class="class-bar row">
      <BackToClass />
      {visit.news.isOver && (
        <p class="problem" role="alert">
          {text.problems.badKey}
        </p>
      )}
    </div>
  );
}

/** Nothing, unless this tab is in a class. */
export function LessonClassBar({ workbench }: { workbench: Workbench }): JSX.Element | null {
  return membership.value ? <Visiting member={membership.value} workbench={workbench} /> : null;
}
