import type { JoinOptions } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { NameField, onForm } from '../controls.tsx';
import { enterRoom } from '../navigation.ts';
import { recentSeats, seatOfThisTab } from '../room/saved.ts';
import { text } from '../text.ts';
import { AttemptStatus, useAttempt } from './attempt.tsx';
import { WrongCodePage } from './code-form.tsx';
import { CardPage } from './frame.tsx';
import { WaitingPage } from './notice.tsx';

/** Where a room's link leads. A tab that was already in the room goes straight back to its seat. */
export function JoinPage({ code }: { code: string }): JSX.Element {
  const attempt = useAttempt();
  const lastName = useRef<string | undefined>(undefined);
  const enter = (options: JoinOptions): void => {
    lastName.current = options.name;
    attempt.run(() => enterRoom(code, options));
  };
  const returning = seatOfThisTab(code);
  const earlier = recentSeats().filter((seat) => seat.code === code);
  useEffect(() => {
    if (returning) enter({ token: returning.token });
  }, []);

  if (attempt.problem.value === 'noSuchRoom')
    return <WrongCodePage code={code} name={lastName.current} message={text.problems.noSuchRoom} />;
  if (returning && !attempt.problem.value) return <WaitingPage message={text.connecting} />;
  return (
    <CardPage title={text.joinRoom(code)} onSubmit={onForm((field) => enter({ name: field('name') }))}>
      {earlier.map(({ token, name }) => (
        <button key={token} type="button" class="primary" onClick={() => enter({ token })}>
          {name ? text.continueAs(name) : text.continueAsHost}
        </button>
      ))}
      {earlier.length > 0 && <p class="hint">{text.or}</p>}
      <NameField />
      <div class="row">
        <button type="submit" class="primary grow">
          {text.join}
        </button>
        <button type="button" onClick={() => enter({})}>
          {text.watch}
        </button>
      </div>
      <AttemptStatus attempt={attempt} />
    </CardPage>
  );
}
