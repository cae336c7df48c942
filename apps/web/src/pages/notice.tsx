import type { ComponentChildren, JSX } from 'preact';
import { goTo } from '../navigation.ts';
import { text } from '../text.ts';
import { Brand, CardPage } from './frame.tsx';

/** A dead end, with the way out. */
export function NoticePage({ message, children }: { message: string; children?: ComponentChildren }): JSX.Element {
  return (
    <CardPage>
      <p role="alert">{message}</p>
      {children}
      <button type="button" onClick={() => goTo('/')}>
        {text.home}
      </button>
    </CardPage>
  );
}

export function WaitingPage({ message }: { message: string }): JSX.Element {
  return (
    <main class="notice-page">
      <Brand />
      <p role="status">{message}</p>
    </main>
  );
}
