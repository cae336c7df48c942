import type { LessonView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { LessonClassBar } from '../class/class-bar.tsx';
import { Link } from '../link.tsx';
import { goTo, path } from '../navigation.ts';
import { PageHeader } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { Help } from '../program/help.tsx';
import { Alerts } from '../room/alerts.tsx';
import { text } from '../text.ts';
import { SaveStatus } from '../work/save-status.tsx';
import { ArenaPane } from '../workbench/arena-pane.tsx';
import { Workbench } from '../workbench/workbench.ts';
import { LESSONS_PATH, lessonPath } from './address.ts';
import { useLessonApi } from './fetching.ts';
import { hasPassed, stepToResume } from './progress.ts';
import { StepPane } from './step-pane.tsx';
import { StepRun } from './step-run.ts';
import { Targets } from './targets.tsx';

function StepLinks({ lesson: { id, steps }, number }: { lesson: LessonView; number: number }): JSX.Element {
  return (
    <nav class="step-links" aria-label={text.lessons.steps}>
      {steps.map(({ title }, i) => {
        const isPassed = hasPassed(id, title);
        return (
          <Link
            key={title}
            class="step-dot"
            href={lessonPath(id, i + 1)}
            title={title}
            aria-label={text.lessons.stepLink(i + 1, title, isPassed)}
            aria-current={i + 1 === number ? 'step' : undefined}
            data-passed={isPassed}
          >
            {isPassed ? '✓' : i + 1}
          </Link>
        );
      })}
    </nav>
  );
}

/** One room serves all the steps. */
function LessonBench({ lesson, number }: { lesson: LessonView; number: number }): JSX.Element {
  const run = useMemo(() => new StepRun(lesson.id, lesson.steps[number - 1]), [lesson, number]);
  const firstRun = useMemo(() => run, []);
  const workbench = useMemo(() => new Workbench(run.workspace, run.step.setup), []);
  useEffect(() => () => workbench.close(), [workbench]);
  useLayoutEffect(() => run.mount(workbench), [run, workbench]);
  const { session, screen } = workbench;
  // Without a connection, the picture may still be of another step's arena.
  const targets = session.online.value && <Targets key={number} screen={screen} goal={run.step.goal} />;
  return (
    <div class="room workbench lesson">
      <PageHeader title={lesson.title}>
        <StepLinks lesson={lesson} number={number} />
        <SaveStatus key={number} work={run.work} />
        <button type="button" onClick={() => goTo(LESSONS_PATH)}>
          {text.lessons.title}
        </button>
        <Help session={session} />
      </PageHeader>
      <LessonClassBar workbench={workbench} />
      <Alerts session={session} />
      <main class="bench">
        {session.workspace === run.workspace ? (
          <StepPane
            key={number}
            lesson={lesson}
            number={number}
            run={run}
            workbench={workbench}
            takesFocus={run !== firstRun}
          />
        ) : (
          <div />
        )}
        <ArenaPane workbench={workbench} hasFixedStart layer={targets} />
      </main>
    </div>
  );
}

export function LessonPage({ id, step }: { id: string; step?: number }): JSX.Element {
  const { value: lesson, problem, retry } = useLessonApi<LessonView>(`/${id}`);
  const isStep = lesson && step !== undefined && step >= 1 && step <= lesson.steps.length;
  useLayoutEffect(() => {
    if (!lesson || isStep) return;
    const titles = lesson.steps.map(({ title }) => title);
    history.replaceState(null, '', `${LESSONS_PATH}/${id}/${stepToResume(lesson.id, titles)}`);
    path.value = location.pathname;
  }, [lesson, isStep, id]);
  if (problem)
    return (
      <NoticePage message={problem === 'missing' ? text.lessons.missing : text.problems.offline}>
        <button type="button" class="primary" onClick={problem === 'missing' ? () => goTo(LESSONS_PATH) : retry}>
          {problem === 'missing' ? text.lessons.all : text.tryAgain}
        </button>
      </NoticePage>
    );
  return isStep ? <LessonBench lesson={lesson} number={step} /> : <WaitingPage message={text.loading} />;
}
