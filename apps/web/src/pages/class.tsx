import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadClass = () => import('../class/class-pages.tsx');

export function ClassPages(): JSX.Element {
  const module = useModule(loadClass);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.ClassPages /> : <WaitingPage message={text.loading} />;
}
