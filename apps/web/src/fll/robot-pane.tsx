import { decodeText, type Fit, InputError, LIMITS, type Robot } from '@inktrack/formats';
import type { Corrections } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { DesignPick } from '../designs/design-pick.tsx';
import { download } from '../files/download.ts';
import { FileButton } from '../files/file-button.tsx';
import { whileOpening } from '../files/opening.tsx';
import { RobotForm } from '../robot/robot-form.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import { Rejection } from './alerts.tsx';
import type { MeetProps } from './meet-page.tsx';
import type { MeetSession } from './meet-session.ts';
import { NoiseForm } from './noise-form.tsx';

const words = fll.robot;

/** Why this person cannot set the table up just now. */
export function whyNotSetUp(session: MeetSession): string | undefined {
  if (!session.hasControl.value) return words.needsControl;
  return session.table.value?.phase === 'ready' ? undefined : words.betweenRounds;
}

interface CheckRobotProps {
  fit: Fit;
  corrections: Corrections;
  disabled: boolean;
  onDone(corrections: Corrections): void;
}

function CheckRobot(props: CheckRobotProps): JSX.Element {
  const draft = useSignal<Corrections | undefined>(undefined);
  const close = (): void => {
    if (draft.value && draft.value !== props.corrections) props.onDone(draft.value);
    draft.value = undefined;
  };
  return (
    <>
      <button type="button" disabled={props.disabled} onClick={() => (draft.value = props.corrections)}>
        {text.checkRobot}
      </button>
      {draft.value && (
        <Sheet title={text.robotTitle} closeLabel={text.robotDone} onClose={close}>
          <RobotForm fit={props.fit} corrections={draft.value} onCorrect={(all) => (draft.value = all)} />
        </Sheet>
      )}
    </>
  );
}

const save = (robot: Robot): void =>
  download(text.robotFileName, `${JSON.stringify(robot, null, 2)}\n`, 'application/json');

/** Which robot the team has, and how exact it is. */
export function RobotPane({ session, view: { table }, season }: MeetProps): JSX.Element {
  const { robot, source } = session.robot.value ?? {};
  if (!robot || !source || !table) return <p>{text.loading}</p>;
  const reason = whyNotSetUp(session);
  const inspection = table.state?.inspection;
  const fit = (corrections: Corrections): void =>
    session.project.peek()?.afterSaving((entry) => session.send('robot', { kind: 'fitted', entry, corrections }));
  const open = (file: File): Promise<void> =>
    whileOpening(async () => {
      if (file.size > LIMITS.programBytes) throw new InputError(words.tooLarge(file.name));
      const content = decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
      session.send('robot', { kind: 'file', name: file.name, text: content });
    });
  return (
    <>
      {reason && <p class="reason">{reason}</p>}
      <h2>{text.robot}</h2>
      <p role="status">{source.kind === 'file' ? words.fromFile(source.name) : words.sources[source.kind]}</p>
      <fieldset class="row bare" disabled={reason !== undefined}>
        <button
          type="button"
          disabled={source.kind === 'standard'}
          onClick={() => session.send('robot', { kind: 'standard' })}
        >
          {words.useStandard}
        </button>
        <button type="button" onClick={() => fit(source.kind === 'fitted' ? source.corrections : {})}>
          {source.kind === 'fitted' ? words.fitAgain : text.robots.fitted}
        </button>
        <FileButton label={text.openRobot} onPick={open} />
        <DesignPick kind="robot" onPick={open} />
      </fieldset>
      {source.kind === 'fitted' && (
        <CheckRobot disabled={reason !== undefined} fit={source.fit} corrections={source.corrections} onDone={fit} />
      )}
      <Rejection session={session} what="robot" />
      <button type="button" class="quiet" onClick={() => save(robot)}>
        {words.download}
      </button>
      {inspection && (
        <>
          <h2>{fll.board.inspection}</h2>
          <p>
            <strong data-passes={inspection.passes}>{fll.board.inspected(inspection)}</strong>{' '}
            {fll.board.size(inspection.size)} {words.inspectionRule(season.game.inspectionHeightMm)}
          </p>
        </>
      )}
      <h2>{fll.noise.heading}</h2>
      <p class="hint">{session.team.value?.inScrimmage ? fll.noise.setByReferee : fll.noise.hint}</p>
      <NoiseForm
        disabled={reason !== undefined || session.team.value?.inScrimmage}
        noise={table.noise}
        onChange={(noise) => session.send('noise', { noise })}
      />
    </>
  );
}
