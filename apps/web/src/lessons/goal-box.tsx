import { type Goal, LESSON_LIMITS } from '@inktrack/formats/lesson';
import { type Condition, conditionsOf, isFinal, type ShortfallOf, type Verdict } from '@inktrack/protocol/goals';
import type { JSX } from 'preact';
import { text } from '../text.ts';

const SIGNS = { open: '○', met: '✓', missed: '✗' };
/** These hold from the start, so they earn their tick only when the whole goal is met. */
const KEPT_UP: Condition[] = ['stayNear', 'seconds'];

function stateOf(condition: Condition, verdict: Verdict | undefined): keyof typeof SIGNS {
  if (verdict?.state === 'passed') return 'met';
  if (!verdict || verdict.failure === 'error' || verdict.failure === 'interrupted') return 'open';
  if (verdict.shortfalls[condition]) return verdict.state === 'failed' ? 'missed' : 'open';
  return KEPT_UP.includes(condition) ? 'open' : 'met';
}

function wordsFor<Name extends Condition>(condition: Name, goal: Partial<Required<Goal>>): string {
  const terms: Required<Goal>[Name] | undefined = goal[condition];
  return terms === undefined ? '' : text.lessons.conditions[condition](terms, goal);
}

function explain<Kind extends keyof ShortfallOf>(shortfall: ShortfallOf[Kind] & { kind: Kind }): string {
  return text.lessons.shortfalls[shortfall.kind](shortfall);
}

/** What ended the run, and the one thing to mend first. */
function feedbackOn({ failure, shortfalls }: Verdict, goal: Goal): string {
  const { seconds: late, ...others } = shortfalls;
  const lacks = Object.values(others);
  const lack = lacks.find(isFinal) ?? lacks.at(0);
  if (failure === 'error' || failure === 'interrupted') return text.lessons.failures[failure];
  const cause = late
    ? text.lessons.timeIsUp(goal.seconds ?? LESSON_LIMITS.usualSeconds)
    : failure && text.lessons.failures[failure];
  return [cause, lack && explain(lack)].filter(Boolean).join(' ');
}

interface GoalBoxProps {
  goal: Goal;
  verdict: Verdict | undefined;
  /** The program has a syntax error, so there was no run. */
  isRejected: boolean;
  praise: string;
}

export function GoalBox({ goal, verdict, isRejected, praise }: GoalBoxProps): JSX.Element {
  const state = isRejected ? 'failed' : verdict?.state;
  const feedback = isRejected ? text.lessons.failures.error : verdict?.state === 'failed' && feedbackOn(verdict, goal);
  return (
    <section class="goal" data-state={state} aria-label={text.lessons.goal}>
      <div class="goal-list">
        <h3>{text.lessons.goal}</h3>
        <ul>
          {conditionsOf(goal).map((condition) => {
            const each = stateOf(condition, verdict);
            return (
              <li key={condition} data-state={each}>
                <span role="img" aria-label={text.lessons.conditionStates[each]}>
                  {SIGNS[each]}
                </span>
                {wordsFor(condition, goal)}
              </li>
            );
          })}
        </ul>
      </div>
      <p class="verdict" role="status" data-testid="verdict">
        {state === 'passed' && <b>{praise}</b>}
        {feedback && (
          <>
            <b>{text.lessons.notYet}</b> {feedback}
          </>
        )}
      </p>
    </section>
  );
}
