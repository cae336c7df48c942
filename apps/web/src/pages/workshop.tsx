import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadWorkshop = () => import('../workshop/workshop-page.tsx');

export function WorkshopPage({ id }: { id: string | undefined }): JSX.Element {
  const module = useModule(loadWorkshop);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.WorkshopPage id={id} /> : <WaitingPage message={text.loading} />;
}
