import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { WaitingPage } from './notice.tsx';

const loadDesigns = () => import('../designs/designs-page.tsx');

export function DesignsPage(): JSX.Element {
  const module = useModule(loadDesigns);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.DesignsPage /> : <WaitingPage message={text.loading} />;
}
