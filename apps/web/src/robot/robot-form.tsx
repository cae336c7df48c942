import { DIALECTS, type Fit, InputError, plannedRobot, type RobotPlan } from '@inktrack/formats';
import { type Corrections, correctedPlan, correctionsFor } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote } from '../controls.tsx';
import { download } from '../files/download.ts';
import { OpenButtons } from '../files/open-buttons.tsx';
import type { PickedFile } from '../files/picked.ts';
import { readRobotPlan } from '../files/reader.ts';
import { text } from '../text.ts';
import { HubFacts } from './hub-facts.tsx';
import { WheelFacts } from './wheel-facts.tsx';

export interface FactsProps {
  fit: Fit;
  /** With the corrections in it. */
  plan: RobotPlan;
  corrections: Corrections;
  correct(more: Corrections): void;
}

interface RobotFormProps {
  fit: Fit;
  corrections: Corrections;
  onCorrect(all: Corrections): void;
}

/** What was found and guessed about a player's robot, for them to correct. */
export function RobotForm({ fit, corrections, onCorrect }: RobotFormProps): JSX.Element {
  const problem = useSignal('');
  const plan = correctedPlan(fit.plan, corrections);
  const setCorrections = (all: Corrections): void => {
    problem.value = '';
    onCorrect(all);
  };
  const facts: FactsProps = { fit, plan, corrections, correct: (more) => setCorrections({ ...corrections, ...more }) };
  const save = (): void =>
    download(text.robotFileName, `${JSON.stringify(plannedRobot(plan), null, 2)}\n`, 'application/json');
  const open = async (picked: Promise<PickedFile[]>): Promise<void> => {
    try {
      for (const file of await picked) setCorrections(correctionsFor(await readRobotPlan(file)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem.value = error.message;
    }
  };
  return (
    <>
      <p>{text.robotIntro(DIALECTS[fit.dialect].title)}</p>
      <section>
        <h3>{text.wheels}</h3>
        <WheelFacts {...facts} />
      </section>
      <section>
        <h3>{text.otherPorts}</h3>
        <p class="hint">{text.portsHint}</p>
        <HubFacts {...facts} />
      </section>
      <div class="row">
        <button type="button" onClick={save}>
          {text.saveRobot}
        </button>
        <OpenButtons forRobot onOpen={open} />
        <button type="button" disabled={Object.keys(corrections).length === 0} onClick={() => setCorrections({})}>
          {text.forgetCorrections}
        </button>
      </div>
      <ProblemNote words={problem.value} />
    </>
  );
}
