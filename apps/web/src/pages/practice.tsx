import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { loadEditor, loadScene, useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadWorkbench = () => import('../workbench/practice-page.tsx');

export function PracticePage(): JSX.Element {
  const module = useModule(loadWorkbench);
  // Fetched side by side. If one fails, its own place on the page says so.
  useEffect(() => void Promise.allSettled([loadScene(), loadEditor()]), []);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.PracticePage /> : <WaitingPage message={text.loading} />;
}
