// The classes that this browser has keys to, and the one that this tab is in.
// Where storage is blocked or full, they last as long as the page.
import type { Admission, ContestMode } from '@inktrack/protocol';
import { signal } from '@preact/signals';
import { deviceSecret } from '../device.ts';

const KEYS = { all: 'inktrack.classes', tab: 'inktrack.class' };

export interface Membership extends Admission {
  /** The handed-out starter that the pupil has taken or turned down. */
  starterAt?: number;
  /** The game whose own starter they have taken or turned down. Without it, the one that a class begins with. */
  starterMode?: ContestMode;
}

function stored(): Membership[] | undefined {
  try {
    const { version, classes } = JSON.parse(localStorage.getItem(KEYS.all) ?? '{}');
    return version === 1 && Array.isArray(classes) ? classes : undefined;
  } catch {
    return undefined;
  }
}

/** The one used last comes first. */
export const memberships = signal(stored() ?? []);
addEventListener('storage', ({ key }) => {
  if (key === KEYS.all) memberships.value = stored() ?? [];
});

function keyOfTab(): string | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEYS.tab) ?? '{}').key;
  } catch {
    return undefined;
  }
}

export const membership = signal(memberships.peek().find(({ key }) => key === keyOfTab()));
/** Carries a nickname from the home page to a class's door. */
export const typedName = signal('');

function keep(all: Membership[], own: Membership | undefined): void {
  memberships.value = all;
  membership.value = own;
  try {
    sessionStorage.setItem(KEYS.tab, JSON.stringify({ version: 1, key: own?.key }));
    if (all.length > 0 || stored()) localStorage.setItem(KEYS.all, JSON.stringify({ version: 1, classes: all }));
  } catch {
    // See the top of the file.
  }
}

/** A person has one key at a time, so a new one takes the place of their last. */
export function stepInside(member: Membership): void {
  const isOther = ({ key, classId, pupilName }: Membership): boolean =>
    key !== member.key && (classId !== member.classId || pupilName !== member.pupilName);
  keep([member, ...memberships.peek().filter(isOther)], member);
}

export function stepOutside(): void {
  if (membership.peek()) keep(memberships.peek(), undefined);
}

export function forget({ key }: Membership): void {
  const others = memberships.peek().filter((each) => each.key !== key);
  keep(others, membership.peek()?.key === key ? undefined : membership.peek());
}

/** What this tab's matches and saved work are filed under. */
export const credential = (): string => membership.peek()?.key ?? deviceSecret();

export const classPath = ({ classId }: Pick<Membership, 'classId'>, rest = ''): string => `/class/${classId}${rest}`;
