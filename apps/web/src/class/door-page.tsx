import { LIMITS } from '@inktrack/formats';
import type { Admission, Doorplate } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useId } from 'preact/hooks';
import { Choice, onForm } from '../controls.tsx';
import { WrongCodePage } from '../pages/code-form.tsx';
import { CardPage } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import { faultOf, inWords, knock } from './class-api.ts';
import { enterClass } from './home-cards.tsx';
import { memberships, typedName } from './membership.ts';
import { TaskFault, useTask } from './task.tsx';

const words = text.classes.door;

function CodeField({ label, hint }: { label: string; hint: string }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        class="code"
        name="pass"
        required
        maxLength={20}
        autocomplete="off"
        autocapitalize="characters"
        spellcheck={false}
      />
      <p class="hint">{hint}</p>
    </div>
  );
}

function JoinForm({ code, door }: { code: string; door: Doorplate }): JSX.Element {
  const task = useTask();
  const way = useSignal<keyof typeof words.ways>('alone');
  const join = onForm((field) => {
    const team = { alone: {}, founding: { team: field('team') }, invited: { pass: field('pass') } }[way.value];
    if (task.busy.value) return;
    task.run(async () => {
      const admitted = await knock<Admission>('/join', { code, name: typedName.value, ...team }).catch((error) => {
        if (faultOf(error).problem === 'needsTeamPass') way.value = 'invited';
        throw error;
      });
      typedName.value = '';
      enterClass(admitted);
    });
  });
  return (
    <form class="stack" onSubmit={join}>
      {door.waiting.length > 0 && (
        <fieldset class="row bare name-list" aria-label={words.findYourName}>
          <p class="hint">{words.findYourName}</p>
          {door.waiting.toSorted(new Intl.Collator().compare).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === typedName.value}
              onClick={() => (typedName.value = name)}
            >
              <bdi>{name}</bdi>
            </button>
          ))}
        </fieldset>
      )}
      <div class="field">
        <label for="nickname">{text.nameLabel}</label>
        <input
          id="nickname"
          required
          maxLength={LIMITS.nameLength}
          autocomplete="off"
          spellcheck={false}
          value={typedName.value}
          onInput={({ currentTarget }) => (typedName.value = currentTarget.value)}
        />
      </div>
      <div class="field">
        <p class="hint" aria-hidden="true">
          {words.how}
        </p>
        <Choice label={words.how} options={words.ways} value={way.value} onChoose={(chosen) => (way.value = chosen)} />
      </div>
      {way.value === 'founding' && (
        <div class="field">
          <label for="team">{words.teamName}</label>
          <input id="team" name="team" required maxLength={LIMITS.nameLength} autocomplete="off" spellcheck={false} />
        </div>
      )}
      {way.value === 'invited' && <CodeField label={words.invitation} hint={words.invitationHint} />}
      <button type="submit" class="primary">
        {text.join}
      </button>
      <TaskFault task={task} />
    </form>
  );
}

function RecoveryForm({ code }: { code: string }): JSX.Element {
  const task = useTask();
  const recover = onForm(
    (field) =>
      task.busy.value ||
      task.run(async () => enterClass(await knock<Admission>('/recover', { code, pass: field('pass') }))),
  );
  return (
    <form class="stack" onSubmit={recover}>
      <CodeField label={words.recoveryCode} hint={words.recoveryHint} />
      <button type="submit" class="primary">
        {words.comeBack}
      </button>
      <TaskFault task={task} />
    </form>
  );
}

/** Where a class's code leads. */
export function DoorPage({ code }: { code: string }): JSX.Element {
  const finding = useTask();
  const found = useSignal<Doorplate | undefined>(undefined);
  const isReturning = useSignal(false);
  const find = (): Promise<void> => finding.run(async () => (found.value = await knock<Doorplate>('/find', { code })));
  useEffect(() => void find(), []);

  const [door, fault] = [found.value, finding.fault.value];
  const again = (
    <button type="button" onClick={find}>
      {text.tryAgain}
    </button>
  );
  if (fault?.problem === 'noSuchClass') return <WrongCodePage code={code} message={inWords(fault)} />;
  if (fault) return <NoticePage message={inWords(fault)}>{again}</NoticePage>;
  if (!door) return <WaitingPage message={text.connecting} />;
  const earlier = memberships.value.filter(({ classId, pupilName }) => classId === door.id && pupilName !== null);
  return (
    <CardPage title={words.title(door.name)} isWide>
      {earlier.map((member) => (
        <button key={member.key} type="button" class="primary" onClick={() => enterClass(member)}>
          {text.continueAs(member.pupilName ?? '')}
        </button>
      ))}
      {isReturning.value && <RecoveryForm code={code} />}
      {!isReturning.value && door.isLocked && <p>{text.problems.classLocked}</p>}
      {!isReturning.value && door.isLocked && again}
      {!isReturning.value && !door.isLocked && earlier.length > 0 && <p class="hint">{text.or}</p>}
      {!isReturning.value && !door.isLocked && <JoinForm code={code} door={door} />}
      <button type="button" class="quiet" onClick={() => (isReturning.value = !isReturning.value)}>
        {isReturning.value ? words.isNew : words.recover}
      </button>
    </CardPage>
  );
}
