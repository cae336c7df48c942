import type { HubButton, HubView } from '@inktrack/protocol';
import type { ReadonlySignal } from '@preact/signals';
import type { Session } from '../room/session.ts';

/** How a page reaches a hub on the server. */
export interface HubRemote {
  hub: ReadonlySignal<HubView | null>;
  online: ReadonlySignal<boolean>;
  /** Whether its match has ended. */
  isOver(): boolean;
  press(button: HubButton, down: boolean): void;
  runAgain(): void;
}

export function remoteOf(session: Session): HubRemote {
  const isOver = (): boolean => session.view.value?.phase === 'result';
  return {
    hub: session.hub,
    online: session.online,
    isOver,
    press: (button, down) => session.send('button', { button, down }),
    runAgain: () => (isOver() ? session.send('start', {}) : session.submitRobot()),
  };
}
