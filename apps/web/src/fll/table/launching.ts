import type { TableView } from '@inktrack/protocol';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';

/** Whether technicians may touch the table at all. */
export const isOpen = ({ phase, isSkipping }: TableView): boolean =>
  phase === 'ready' || (phase === 'playing' && !isSkipping);

/** Launches the project as this person sees it. */
export function launch(session: MeetSession): void {
  if (session.hasControl.peek()) session.project.peek()?.afterSaving((entry) => session.send('launch', { entry }));
  else session.notice.value = fll.problems[session.online.peek() ? 'notInControl' : 'offline'];
}
