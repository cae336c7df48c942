import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';

const LONGEST_NAME = 40;

export interface Question {
  message: string;
  /** With it, the question asks for a name. */
  typed?: string;
  isNotice?: boolean;
  /** Null if it was cancelled. */
  answer?(given: string | null): void;
}

/** Stands in for the browser's own prompts, which would freeze the arena. */
export function QuestionSheet({ question, onDone }: { question: Question; onDone(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const { message, typed, isNotice, answer } = question;
  useLayoutEffect(() => {
    if (!dialog.current) return;
    dialog.current.returnValue = '';
    if (input.current) input.current.value = question.typed ?? '';
    dialog.current.showModal();
    input.current?.select();
  }, [question]);
  const closed = (): void => {
    const given = dialog.current?.returnValue === 'ok' ? (input.current?.value ?? '') : null;
    onDone();
    answer?.(given);
  };
  return (
    <dialog ref={dialog} class="sheet block-question" aria-label={message} onClose={closed}>
      <form method="dialog" class="card">
        <h2>{message}</h2>
        {typed !== undefined && (
          <input ref={input} aria-label={message} maxLength={LONGEST_NAME} autocomplete="off" spellcheck={false} />
        )}
        <div class="row">
          <button type="submit" class="primary" value="ok">
            {text.blocks.ok}
          </button>
          {!isNotice && <button type="submit">{text.blocks.cancel}</button>}
        </div>
      </form>
    </dialog>
  );
}
