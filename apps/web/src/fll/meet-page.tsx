import type { Season } from '@inktrack/formats';
import type { MeetView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { OpeningStatus } from '../files/opening.tsx';
import { PageHeader } from '../pages/frame.tsx';
import { WaitingPage } from '../pages/notice.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import { MeetAlerts } from './alerts.tsx';
import { InviteButton } from './invitation.tsx';
import type { MeetSession } from './meet-session.ts';
import { People, RenameButton } from './people.tsx';
import { ProjectPane } from './project/project-pane.tsx';
import { Ranking } from './ranking.tsx';
import { Desk } from './referee/desk.tsx';
import { RobotPane } from './robot-pane.tsx';
import { ScorePane } from './score-pane.tsx';
import { TablePane } from './table/table-pane.tsx';
import { TableSwitch } from './table-switch.tsx';
import { TrialsPane } from './trials-pane.tsx';

export interface MeetProps {
  session: MeetSession;
  view: MeetView;
  season: Season;
}

type Tab = keyof typeof fll.tabs;

const hasRanking = ({ teams, scrimmage }: MeetView): boolean =>
  scrimmage !== null || teams.some(({ results }) => results.length > 0);

function tabsOf({ session, view }: MeetProps): Tab[] {
  const isOwn = session.isAtOwnTable.value;
  const shown: [Tab, boolean][] = [
    ['program', isOwn],
    ['robot', isOwn],
    ['trials', isOwn],
    ['desk', session.isReferee.value && !isOwn],
    ['score', true],
    ['ranking', hasRanking(view)],
    ['desk', session.isReferee.value && isOwn],
  ];
  return shown.flatMap(([tab, isShown]) => (isShown ? [tab] : []));
}

function SidePanel(props: MeetProps): JSX.Element {
  const { session, view } = props;
  const chosen = useSignal<Tab | undefined>(undefined);
  const tabs = tabsOf(props);
  const tab = tabs.find((each) => each === chosen.value) ?? tabs[0];
  const project = session.project.value;
  const phase = view.table?.phase;
  const hasFailed = project?.workspace.mistakes.failure.value;
  const needsEyes = hasFailed || project?.conflicts.value[0]?.path;
  // At the buzzer the sheet is what matters, though not enough to take the keys from someone who is typing.
  useEffect(() => {
    if (phase === 'review' && !project?.workspace.isBeingTyped) chosen.value = 'score';
    else if (phase === 'ready' && chosen.value === 'score' && session.isAtOwnTable.peek()) chosen.value = 'program';
  }, [phase]);
  useEffect(() => {
    if (needsEyes && session.hasControl.peek()) chosen.value = 'program';
  }, [needsEyes]);
  useEffect(() => {
    chosen.value = undefined;
  }, [project]);
  useEffect(() => {
    if (view.scrimmage?.phase === 'done') chosen.value = session.isReferee.peek() ? 'desk' : 'ranking';
  }, [view.scrimmage?.phase]);
  return (
    <section class="meet-side" aria-label={text.panel}>
      <fieldset class="choice" aria-label={text.panel}>
        {tabs.map((each) => (
          <button key={each} type="button" aria-pressed={each === tab} onClick={() => (chosen.value = each)}>
            {fll.tabs[each]}
            {each === 'program' && needsEyes && (
              <span class="file-mistake" role="img" aria-label={fll.project.needsEyes} />
            )}
          </button>
        ))}
      </fieldset>
      {tab === 'program' && project && <ProjectPane session={session} project={project} />}
      {tab !== 'program' && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls.
        <div key={tab} class="stack meet-scroll" tabIndex={0}>
          {tab === 'robot' && <RobotPane {...props} />}
          {tab === 'trials' && <TrialsPane {...props} />}
          {tab === 'score' && <ScorePane {...props} />}
          {tab === 'ranking' && <Ranking {...props} />}
          {tab === 'desk' && <Desk {...props} />}
        </div>
      )}
    </section>
  );
}

/** A projector has nobody to turn its pages, so it shows the ranking and the sheet together. */
function SpectatorPanel(props: MeetProps): JSX.Element {
  return (
    <section class="meet-side" aria-label={text.panel}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls. */}
      <div class="stack meet-scroll" tabIndex={0}>
        {hasRanking(props.view) && <Ranking {...props} />}
        <ScorePane {...props} />
      </div>
    </section>
  );
}

export function MeetPage({ session }: { session: MeetSession }): JSX.Element {
  const [view, season] = [session.view.value, session.season.value];
  if (!view || !season) return <WaitingPage message={session.online.value ? text.connecting : fll.reconnecting} />;
  const props = { session, view, season };
  const seesAll = !view.me || view.me.isReferee;
  return (
    <div class="room meet" data-role={view.me ? 'player' : 'spectator'}>
      <PageHeader title={view.name}>
        <People {...props} />
        {view.me && <RenameButton {...props} />}
        {view.me && <InviteButton {...props} />}
      </PageHeader>
      <MeetAlerts session={session} />
      <OpeningStatus />
      <main>
        {view.me ? <SidePanel {...props} /> : <SpectatorPanel {...props} />}
        <div class="meet-tables">
          {seesAll && view.teams.length > 1 && <TableSwitch {...props} />}
          {view.table ? (
            <TablePane session={session} season={season} table={view.table} />
          ) : (
            <p class="fallback">{view.teams.length > 0 ? text.loading : fll.noTeams}</p>
          )}
        </div>
      </main>
    </div>
  );
}
