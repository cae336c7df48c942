import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadMeet = () => import('../fll/meet-pages.tsx');

export function MeetPages(): JSX.Element {
  const module = useModule(loadMeet);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.MeetPages /> : <WaitingPage message={text.loading} />;
}
