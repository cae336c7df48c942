import type { LessonView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Sheet } from '../controls.tsx';
import { goTo } from '../navigation.ts';
import { CodeEditor } from '../program/code-editor.tsx';
import { Console } from '../program/console.tsx';
import { text } from '../text.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { LESSONS_PATH, lessonPath } from './address.ts';
import { GoalBox } from './goal-box.tsx';
import { Markup } from './markup.tsx';
import { hasPassed } from './progress.ts';
import { StepControls } from './step-controls.tsx';
import { UNFOLDED } from './step-editor.ts';
import type { StepRun } from './step-run.ts';

interface StepPaneProps {
  lesson: LessonView;
  number: number;
  run: StepRun;
  workbench: Workbench;
  /** The pupil came from another step, whose buttons have gone. */
  takesFocus: boolean;
}

function StepText({ lesson, number, takesFocus, run: { step, hintsShown } }: StepPaneProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const shown = hintsShown.value;
  useEffect(() => {
    if (takesFocus) box.current?.focus({ preventScroll: true });
  }, [takesFocus]);
  useEffect(() => {
    const section = box.current;
    if (!section || shown === 0) return section?.scrollTo(0, 0);
    // A verdict or a print-out takes room from the text, which must not push the latest hint out of sight.
    const observer = new ResizeObserver(() => section.scrollTo(0, section.scrollHeight));
    observer.observe(section);
    return () => observer.disconnect();
  }, [shown]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it.
    <section class="step-text" tabIndex={0} aria-label={text.lessons.stepOf(number, lesson.steps.length)} ref={box}>
      <h2>
        <small>{text.lessons.stepOf(number, lesson.steps.length)}</small> <bdi>{step.title}</bdi>
      </h2>
      <Markup source={step.text} />
      <div class="hints" aria-live="polite">
        {step.hints.slice(0, shown).map((hint, i) => (
          <div key={i} class="step-hint">
            <b>{text.lessons.hintNumber(i + 1)}</b>
            <div>
              <Markup source={hint} />
            </div>
          </div>
        ))}
      </div>
    </section>
  );
}

/** One button gives the hints one by one, and then the answer, if the lesson offers that. */
function HintButton({ run: { step, hintsShown } }: StepPaneProps): JSX.Element | null {
  const showsAnswer = useSignal(false);
  const { hints, solution } = step;
  const hasMore = hintsShown.value < hints.length;
  if (hints.length === 0 && solution === null) return null;
  const isAnswerNext = !hasMore && solution !== null;
  const help = (): void => {
    if (hasMore) hintsShown.value++;
    else showsAnswer.value = true;
  };
  return (
    <>
      <button type="button" disabled={!hasMore && !isAnswerNext} onClick={help}>
        {isAnswerNext ? text.lessons.showAnswer : hintsShown.value > 0 ? text.lessons.anotherHint : text.lessons.hint}
      </button>
      {showsAnswer.value && (
        <Sheet title={text.lessons.answer} closeLabel={text.close} onClose={() => (showsAnswer.value = false)}>
          <p>{text.lessons.answerHint}</p>
          <pre>{solution}</pre>
        </Sheet>
      )}
    </>
  );
}

function StepButtons(props: StepPaneProps): JSX.Element {
  const { lesson, number, run, workbench } = props;
  const { workspace, step } = run;
  const earlier = run.isStarter.value ? workspace.replaced.value : undefined;
  const isLast = number === lesson.steps.length;
  const afterLesson = lesson.next ? lessonPath(lesson.next.id) : LESSONS_PATH;
  return (
    <div class="row step-buttons">
      <button type="button" disabled={number === 1} onClick={() => goTo(lessonPath(lesson.id, number - 1))}>
        {text.lessons.back}
      </button>
      <HintButton {...props} />
      <button
        type="button"
        disabled={run.isStarter.value && !earlier}
        onClick={() => (earlier ? workspace.replace(earlier) : run.startAgain(workbench))}
      >
        {earlier ? text.lessons.bringBack : text.lessons.startAgain}
      </button>
      <button
        type="button"
        class={hasPassed(lesson.id, step.title) ? 'next primary' : 'next'}
        title={isLast ? lesson.next?.title : lesson.steps[number].title}
        onClick={() => goTo(isLast ? afterLesson : lessonPath(lesson.id, number + 1))}
      >
        {!isLast ? text.lessons.next : lesson.next ? text.lessons.nextLesson : text.lessons.all}
      </button>
    </div>
  );
}

function StepCode({ run, workbench: { session } }: StepPaneProps): JSX.Element {
  const { workspace, editor, source, step } = run;
  const failedLine = source.value.split('\n')[(workspace.mistakes.place.value?.line ?? 0) - 1];
  const isUnfolded =
    Boolean(failedLine) && step.starter.some((line) => line.mark === 'hide' && line.text === failedLine);
  const extension = useMemo(() => [editor.extension, isUnfolded ? UNFOLDED : []], [editor, isUnfolded]);
  const isOutdated = !editor.fixed.fits(source.value);
  return (
    <div class="step-code">
      <CodeEditor workspace={session.workspace} onSubmit={() => session.submitProgram()} extension={extension} />
      <p class="code-note" role="status">
        {isOutdated ? text.lessons.outdated : editor.wasHeldBack.value && text.lessons.heldBack}
      </p>
    </div>
  );
}

/** A step's text, controls and goal, above its code. */
export function StepPane(props: StepPaneProps): JSX.Element {
  const { lesson, number, run } = props;
  const isLast = number === lesson.steps.length;
  const { step, workspace, watch } = run;
  const isLessonDone = lesson.steps.every(({ title }) => hasPassed(lesson.id, title));
  return (
    <section class="code-pane program step-pane" aria-label={text.program}>
      <StepText {...props} />
      <StepControls run={run} />
      <GoalBox
        goal={step.goal}
        verdict={watch.verdict.value}
        isRejected={workspace.rejection.value !== undefined}
        praise={
          isLessonDone ? text.lessons.lessonPassed : isLast ? text.lessons.lastStepPassed : text.lessons.stepPassed
        }
      />
      <StepCode {...props} />
      <Console workspace={workspace} />
      <StepButtons {...props} />
    </section>
  );
}
