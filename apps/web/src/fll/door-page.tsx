import { LIMITS } from '@inktrack/formats';
import { type MeetDoor, TEAM_CODE_LENGTH } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { typedName } from '../class/membership.ts';
import { onForm, ProblemNote } from '../controls.tsx';
import { redirectTo } from '../navigation.ts';
import { WrongCodePage } from '../pages/code-form.tsx';
import { CardPage } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { fll, type MeetProblem } from '../text/fll.ts';
import { text } from '../text.ts';
import { findMeet, meetProblemOf } from './meet-api.ts';
import { MeetPage } from './meet-page.tsx';
import { MeetSession } from './meet-session.ts';
import { addressOf, forgetMeet, recentMeetAt, rememberMeet, visitOfThisTab } from './remembered.ts';

const FINAL: MeetProblem[] = ['noSuchMeet', 'needsKey', 'removed', 'deleted'];

/** The referees' link has their key after a `#`, which a browser sends to no server. */
function doorAt(address: string): string | undefined {
  const [, , door, role] = address.split('/');
  return role ? location.hash.slice(1) || recentMeetAt(address)?.door : door;
}

interface NameFormProps {
  meet: MeetDoor;
  name: string;
  problem: MeetProblem | undefined;
  onEnter(name: string): void;
}

function NameForm({ meet, name, problem, onEnter }: NameFormProps): JSX.Element {
  return (
    <CardPage
      title={meet.team ? fll.door.joinTeam(meet.team) : fll.door.joinReferees}
      onSubmit={onForm((field) => onEnter(field('name')))}
    >
      <p class="hint">
        <bdi>{meet.name}</bdi>
      </p>
      <div class="field">
        <label for="name">{text.nameLabel}</label>
        <input id="name" name="name" required defaultValue={name} maxLength={LIMITS.nameLength} autocomplete="off" />
      </div>
      {problem && <ProblemNote words={fll.problems[problem]} />}
      <button type="submit" class="primary">
        {text.join}
      </button>
    </CardPage>
  );
}

/** Finds the meet behind an address, asks for a name if it needs one, and goes in. */
export function DoorPage({ address }: { address: string }): JSX.Element {
  const found = useSignal<{ meet: MeetDoor; door: string } | undefined>(undefined);
  const session = useSignal<MeetSession | undefined>(undefined);
  const problem = useSignal<MeetProblem | undefined>(undefined);
  const isBusy = useSignal(true);
  const lastName = useRef(recentMeetAt(address)?.name ?? '');
  const hasLeft = useRef(false);

  const attempt = async (work: () => Promise<void>): Promise<void> => {
    isBusy.value = true;
    problem.value = undefined;
    await work().catch((error) => (problem.value = meetProblemOf(error)));
    if (problem.value === 'noSuchMeet' && !location.hash) forgetMeet(address);
    isBusy.value = false;
  };
  const enter = async (door: string, name?: string, token?: string): Promise<void> => {
    lastName.current = name ?? '';
    const entered = await MeetSession.open(address, { door, name, token });
    if (hasLeft.current) entered.leave();
    else session.value = entered;
  };
  const knock = async (): Promise<void> => {
    session.value?.leave();
    session.value = undefined;
    const door = doorAt(address);
    if (!door) throw new Error('needsKey');
    const meet = await findMeet(door);
    if (hasLeft.current) return;
    const proper = addressOf(meet, door);
    if (meet.role === 'referee') rememberMeet({ address: proper, door, meet: meet.name });
    if (proper !== location.pathname || location.hash) redirectTo(proper);
    if (proper !== address) return;
    found.value = { meet, door };
    const visit = visitOfThisTab(address);
    const name = typedName.peek() || visit?.name;
    typedName.value = '';
    if (meet.role === 'spectator') await enter(door);
    else if (name) await enter(door, name, name === visit?.name ? visit.token : undefined);
  };
  useEffect(() => {
    // Opening the referees' link on this very page changes only the `#`, and loads nothing.
    const takeKey = (): void => void (location.hash && attempt(knock));
    addEventListener('hashchange', takeKey);
    void attempt(knock);
    return () => {
      removeEventListener('hashchange', takeKey);
      hasLeft.current = true;
      session.peek()?.leave();
    };
  }, []);

  const fault = session.value?.ended.value ?? problem.value;
  if (session.value && !fault) return <MeetPage session={session.value} />;
  if (isBusy.value || !(fault || found.value)) return <WaitingPage message={text.connecting} />;
  const [, , code] = address.split('/');
  if (fault === 'noSuchMeet' && code.length === TEAM_CODE_LENGTH)
    return <WrongCodePage code={code} message={fll.problems[fault]} />;
  if (fault && FINAL.includes(fault)) return <NoticePage message={fll.problems[fault]} />;
  if (found.value && found.value.meet.role !== 'spectator' && !session.value) {
    const { meet, door } = found.value;
    return (
      <NameForm
        meet={meet}
        name={lastName.current}
        problem={fault}
        onEnter={(name) => attempt(() => enter(door, name))}
      />
    );
  }
  return (
    <NoticePage message={fll.problems[fault ?? 'offline']}>
      <button type="button" class="primary" onClick={() => attempt(knock)}>
        {text.tryAgain}
      </button>
    </NoticePage>
  );
}
