import type { RoomView } from '@inktrack/protocol';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { DropZone } from '../files/drop-zone.tsx';
import { OpeningStatus, openInRoom } from '../files/opening.tsx';
import { goTo } from '../navigation.ts';
import { PageHeader } from '../pages/frame.tsx';
import { Help } from '../program/help.tsx';
import { RobotSheet } from '../robot/robot-row.tsx';
import { Alerts } from '../room/alerts.tsx';
import { text } from '../text.ts';
import { keepWork } from '../work/kept-work.ts';
import { SaveStatus } from '../work/save-status.tsx';
import { ArenaPane } from './arena-pane.tsx';
import { CodePane } from './code-pane.tsx';
import { SetupControls } from './setup-controls.tsx';
import type { Workbench } from './workbench.ts';

interface BenchPageProps {
  workbench: Workbench;
  /** Arenas that are not the server's own. */
  arenas?: RoomView['arenas'];
  /** Goes under the header. */
  children?: ComponentChildren;
}

/** The workbench: code beside the arena. */
export function BenchPage({ workbench, arenas = [], children }: BenchPageProps): JSX.Element {
  useEffect(() => () => workbench.close(), [workbench]);
  const work = useMemo(() => keepWork(workbench.session.workspace, 'practice'), [workbench]);
  useEffect(() => () => work.stop(), [work]);
  const { session } = workbench;
  return (
    <div class="room workbench">
      <PageHeader title={text.workbench.title}>
        <SaveStatus work={work} />
        <button type="button" onClick={() => goTo('/lessons')}>
          {text.lessons.title}
        </button>
        <button type="button" onClick={() => goTo('/library')}>
          {text.library.title}
        </button>
        <Help session={session} />
      </PageHeader>
      {children}
      <Alerts session={session} />
      <OpeningStatus />
      {session.workspace.isCheckingRobot.value && <RobotSheet session={session} />}
      <DropZone onDrop={(files) => openInRoom(session, files)} />
      <main class="bench">
        <CodePane workbench={workbench} />
        <ArenaPane workbench={workbench}>
          <SetupControls workbench={workbench} more={arenas} />
        </ArenaPane>
      </main>
    </div>
  );
}
