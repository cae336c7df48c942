import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { loadEditor, loadScene, useModule } from '../lazy.ts';
import { WaitingPage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import type { LessonAddress } from './address.ts';
import { LessonList } from './lesson-list.tsx';

const loadLessonPage = () => import('./lesson-page.tsx');

function LazyLesson({ id, step }: LessonAddress & { id: string }): JSX.Element {
  const module = useModule(loadLessonPage);
  // Fetched side by side. If one fails, its own place on the page says so.
  useEffect(() => void Promise.allSettled([loadScene(), loadEditor()]), []);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.LessonPage key={id} id={id} step={step} /> : <WaitingPage message={text.loading} />;
}

export function LessonsPage({ id, step }: LessonAddress): JSX.Element {
  return id === undefined ? <LessonList /> : <LazyLesson id={id} step={step} />;
}
