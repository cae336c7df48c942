import { MEET_LIMITS } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { NameField, onForm, ProblemNote } from '../controls.tsx';
import { redirectTo } from '../navigation.ts';
import { CardPage } from '../pages/frame.tsx';
import { WaitingPage } from '../pages/notice.tsx';
import { fll, type MeetProblem } from '../text/fll.ts';
import { text } from '../text.ts';
import { createMeet, meetProblemOf } from './meet-api.ts';
import { RecentMeets } from './recent-meets.tsx';
import { recentMeets, refereeAddress, rememberMeet, saveVisitOfThisTab } from './remembered.ts';
import { FIRST_TEAM } from './seating.ts';

const words = fll.setup;
export const LONGEST = { meetName: 40, teamName: 30 };

interface Founding {
  name: string;
  teams: string[];
  password: string;
  nickname: string;
  sitsWith?: string;
}

function useFounding() {
  const isBusy = useSignal(false);
  const problem = useSignal<MeetProblem | undefined>(undefined);
  const needsPassword = useSignal(false);
  const found = async ({ nickname, sitsWith, ...meet }: Founding): Promise<void> => {
    if (isBusy.value) return;
    isBusy.value = true;
    try {
      const { id, key = '', name } = await createMeet(meet);
      const address = refereeAddress(id);
      rememberMeet({ address, door: key, meet: name, name: nickname, sitsWith });
      saveVisitOfThisTab({ address, name: nickname });
      redirectTo(address);
    } catch (error) {
      const reason = meetProblemOf(error);
      needsPassword.value ||= reason === 'badPassword';
      problem.value = reason === 'badPassword' && !meet.password ? 'needsPassword' : reason;
    }
    isBusy.value = false;
  };
  const status = (
    <>
      {needsPassword.value && (
        <div class="field">
          <label for="password">{text.classes.password}</label>
          <input id="password" name="password" type="password" required />
        </div>
      )}
      {isBusy.value && <p role="status">{text.connecting}</p>}
      {problem.value && !isBusy.value && <ProblemNote words={fll.problems[problem.value]} />}
    </>
  );
  return { found, problem, status };
}

/** Makes a meet with one team, whose referee sits with it. There is only something to see here if that fails. */
export function QuickPractice(): JSX.Element {
  const { found, problem, status } = useFounding();
  const practise = (password: string): void => {
    const nickname = recentMeets().find(({ name }) => name)?.name ?? words.firstNickname;
    void found({
      name: words.practiceName(new Date()),
      teams: [words.ownTeam],
      password,
      nickname,
      sitsWith: FIRST_TEAM,
    });
  };
  useEffect(() => practise(''), []);
  if (!problem.value) return <WaitingPage message={words.laying} />;
  return (
    <CardPage title={text.fllCard.practise} onSubmit={onForm((field) => practise(field('password')))}>
      {status}
      <button type="submit" class="primary">
        {text.tryAgain}
      </button>
    </CardPage>
  );
}

export function SetupPage(): JSX.Element {
  const { found, problem, status } = useFounding();
  const submit = onForm((field) => {
    const teams = field('teams')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    if (teams.length > MEET_LIMITS.teams) problem.value = 'tooManyTeams';
    else if (teams.some((team) => [...team].length > LONGEST.teamName)) problem.value = 'longTeamName';
    else void found({ name: field('meet'), teams, password: field('password'), nickname: field('name') });
  });
  return (
    <CardPage title={text.fllCard.setUp} isWide onSubmit={submit}>
      <p class="hint">{words.hint}</p>
      <div class="field">
        <label for="meet">{words.name}</label>
        <input id="meet" name="meet" required maxLength={LONGEST.meetName} autocomplete="off" />
      </div>
      <div class="field">
        <label for="teams">{words.teams}</label>
        <textarea id="teams" name="teams" rows={4} required spellcheck={false} />
      </div>
      <NameField />
      {status}
      <button type="submit" class="primary">
        {words.create}
      </button>
      <RecentMeets most={12} />
    </CardPage>
  );
}
