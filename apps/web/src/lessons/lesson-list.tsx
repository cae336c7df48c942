import type { LessonSummary } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { membership } from '../class/membership.ts';
import { Link } from '../link.tsx';
import { goTo } from '../navigation.ts';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { text } from '../text.ts';
import { lessonPath } from './address.ts';
import { useLessonApi } from './fetching.ts';
import { hasPassed, stepToResume } from './progress.ts';

function LessonCard({ lesson, number }: { lesson: LessonSummary; number: number }): JSX.Element {
  const { id, title, summary, stepTitles } = lesson;
  const passed = stepTitles.filter((step) => hasPassed(id, step)).length;
  const state = passed === stepTitles.length ? 'done' : passed > 0 ? 'begun' : 'new';
  return (
    <li>
      <Link class="card lesson-card" data-state={state} href={lessonPath(id, stepToResume(id, stepTitles))}>
        <div class="lesson-name">
          <span class="step-dot" data-passed={state === 'done'} aria-hidden="true">
            {state === 'done' ? '✓' : number}
          </span>
          <h2>{title}</h2>
        </div>
        <p class="grow">{summary}</p>
        <div class="lesson-progress" aria-hidden="true">
          {stepTitles.map((step) => (
            <span key={step} data-passed={hasPassed(id, step)} />
          ))}
        </div>
        <p class="row">
          <span class="hint grow">{text.lessons.progress(passed, stepTitles.length)}</span>
          <b>{text.lessons.enter[state]}</b>
        </p>
      </Link>
    </li>
  );
}

export function LessonList(): JSX.Element {
  const { value: lessons, problem, retry } = useLessonApi<LessonSummary[]>('');
  return (
    <div class="room list-page library lesson-list">
      <PageHeader title={text.lessons.title} leadsToClass>
        <button type="button" onClick={() => goTo('/practice')}>
          {text.workbench.title}
        </button>
      </PageHeader>
      <main class="stack">
        {problem && (
          <p class="card" role="alert">
            {text.problems.offline}
            <button type="button" onClick={retry}>
              {text.tryAgain}
            </button>
          </p>
        )}
        {!lessons && !problem && <p role="status">{text.loading}</p>}
        {lessons?.length === 0 && <p class="card">{text.lessons.empty}</p>}
        {lessons && lessons.length > 0 && (
          <>
            <p>{text.lessons.welcome}</p>
            <ul>
              {lessons.map((lesson, i) => (
                <LessonCard key={lesson.id} lesson={lesson} number={i + 1} />
              ))}
            </ul>
            <p class="hint">{membership.value ? text.lessons.keepingInClass : text.lessons.keeping}</p>
          </>
        )}
        <Footer />
      </main>
    </div>
  );
}
