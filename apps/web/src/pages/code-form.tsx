import { CLASS_CODE_LENGTH, CODE_LENGTH, TEAM_CODE_LENGTH, tidyCode } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { typedName } from '../class/membership.ts';
import { NameField, onForm, ProblemNote } from '../controls.tsx';
import { enterRoom, goTo } from '../navigation.ts';
import { recentSeats } from '../room/saved.ts';
import { text } from '../text.ts';
import { AttemptStatus, useAttempt } from './attempt.tsx';
import { CardPage } from './frame.tsx';

/** A code that led nowhere, and the words that say so. */
interface WrongCode {
  code: string;
  /** Without it, the nickname that came with the code from this form. */
  name?: string;
  message: string;
}

/** Takes any code and a nickname. The code's length says whether it is a class's, a team's or a room's. */
export function CodeForm({ wrong }: { wrong?: WrongCode }): JSX.Element {
  const attempt = useAttempt();
  const join = onForm((field) => {
    const code = tidyCode(field('code'));
    const name = field('name');
    typedName.value = name;
    if (code.length === CLASS_CODE_LENGTH) goTo(`/join/${code}`);
    else if (code.length === TEAM_CODE_LENGTH) goTo(`/fll/${code}`);
    else if (code.length !== CODE_LENGTH) attempt.fail('badCode');
    // Someone who closed their tab and types the code again is offered their old seat.
    else if (recentSeats().some((seat) => seat.code === code && seat.name.toLowerCase() === name.trim().toLowerCase()))
      goTo(`/join/${code}`);
    else attempt.run(() => enterRoom(code, { name }));
  });
  return (
    <form class="stack" onSubmit={join}>
      <div class="row bottom">
        <div class="field">
          <label for="code">{text.codeLabel}</label>
          <input
            id="code"
            class="code"
            name="code"
            defaultValue={wrong?.code}
            required
            maxLength={12}
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
          />
        </div>
        <NameField name={wrong && (wrong.name ?? typedName.peek())} />
      </div>
      <button type="submit" class="primary">
        {text.join}
      </button>
      <AttemptStatus attempt={attempt} />
      <ProblemNote words={!attempt.busy.value && !attempt.problem.value && wrong?.message} />
    </form>
  );
}

export function WrongCodePage(wrong: WrongCode): JSX.Element {
  return (
    <CardPage title={text.checkCode} isWide>
      <CodeForm wrong={wrong} />
      <button type="button" class="quiet" onClick={() => goTo('/')}>
        {text.home}
      </button>
    </CardPage>
  );
}
