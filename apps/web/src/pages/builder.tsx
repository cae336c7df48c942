import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadBuilder = () => import('../builder/builder-page.tsx');

export function BuilderPages({ id }: { id: string | undefined }): JSX.Element {
  const module = useModule(loadBuilder);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.BuilderPage id={id} /> : <WaitingPage message={text.loading} />;
}
