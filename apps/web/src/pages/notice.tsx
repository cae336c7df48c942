import type { ComponentChildren, JSX } from 'preact';
import { Brand } from '../controls.tsx';
import { goTo } from '../navigation.ts';
import { text } from '../text.ts';

/** A dead end, with the way out. */
export function NoticePage({ message, children }: { message: string; children?: ComponentChildren }): JSX.Element {
  return (
    <main class="notice-page">
      <Brand />
      <section class="card">
        <p role="alert">{message}</p>
        {children}
        <button type="button" onClick={() => goTo('/')}>
          {text.home}
        </button>
      </section>
    </main>
  );
}

export function WaitingPage({ message }: { message: string }): JSX.Element {
  return (
    <p class="notice-page" role="status">
      {message}
    </p>
  );
}
