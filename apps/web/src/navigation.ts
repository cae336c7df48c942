import { type JoinOptions, tidyCode } from '@inktrack/protocol';
import { batch, computed, signal } from '@preact/signals';
import { stepOutside } from './class/membership.ts';
import { problemOf } from './colyseus/link.ts';
import { forgetRecentSeats } from './room/saved.ts';
import { Session } from './room/session.ts';

export const path = signal(location.pathname);
/** The room that this page is in. */
export const session = signal<Session | undefined>(undefined);

/** The room code in the address, if there is one. */
export const codeInPath = computed(() => {
  const typed = path.value.match(/^\/join\/([\w-]+)\/?$/)?.[1];
  return typed && tidyCode(typed);
});

export const watchIdInPath = computed(() => path.value.match(/^\/watch\/([\w-]+)\/?$/)?.[1]);
/** Empty on the page for replay files, and undefined on any other. */
export const replayIdInPath = computed(() => path.value.match(/^\/replay(?:\/|$)([\w-]*)\/?$/)?.[1]);

function arrive(): void {
  batch(() => {
    path.value = location.pathname;
    if (path.value === '/') stepOutside();
    if (session.value?.code !== (codeInPath.value ?? watchIdInPath.value)) leaveRoom();
  });
}
addEventListener('popstate', arrive);
if (path.value === '/') stepOutside();

export function goTo(newPath: string): void {
  if (newPath !== location.pathname) history.pushState(null, '', newPath);
  arrive();
}

/** Leaves no trace of this address in the history. */
export function redirectTo(newPath: string): void {
  history.replaceState(null, '', newPath);
  arrive();
}

export async function watchRoom(watchId: string): Promise<void> {
  const entered = await Session.open(watchId, {});
  if (watchIdInPath.value === watchId) session.value = entered;
  else entered.leave();
}

export function leaveRoom(): void {
  session.value?.leave();
  session.value = undefined;
}

/** Joins the room with this code, or creates one, and shows it once it has been prepared. */
export async function enterRoom(
  code: string | undefined,
  options: JoinOptions,
  prepare?: (entered: Session) => Promise<void>,
): Promise<Session> {
  const entered = await Session.open(code, options).catch((error) => {
    if (problemOf(error) === 'noSuchRoom') forgetRecentSeats((seat) => seat.code === code);
    throw error;
  });
  await prepare?.(entered).catch((error) => {
    entered.leave();
    throw error;
  });
  batch(() => {
    leaveRoom();
    session.value = entered;
    goTo(`/join/${entered.code}`);
  });
  return entered;
}
