import '../styles/fll.css';
import '../styles/fll-table.css';
import type { JSX } from 'preact';
import { useEarlyScene } from '../lazy.ts';
import { codeInPath, path } from '../navigation.ts';
import { NoticePage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import { DoorPage } from './door-page.tsx';
import { QuickPractice, SetupPage } from './setup-page.tsx';

/** Everything under `/fll`, and a team's code under `/join`. */
export function MeetPages(): JSX.Element {
  useEarlyScene();
  const address = codeInPath.value ? `/fll/${codeInPath.value}` : path.value.replace(/\/$/, '');
  if (address === '/fll') return <SetupPage />;
  if (address === '/fll/practice') return <QuickPractice />;
  if (!/^\/fll\/[\w-]+(\/referee)?$/.test(address)) return <NoticePage message={text.notFound} />;
  return <DoorPage key={address} address={address} />;
}
