// What a browser remembers of meets. The address says which role a tab has, so two tabs can have different ones.
import type { MeetDoor } from '@inktrack/protocol';
import { read, write } from '../room/saved.ts';

const KEYS = { recent: 'inktrack.meets', tab: 'inktrack.meet' };
const MOST_RECENT = 40;

export interface RecentMeet {
  address: string;
  /** A team's code, or the referees' key. */
  door: string;
  meet: string;
  team?: string;
  /** The nickname that was last used there. */
  name?: string;
  /** The id of the team that a referee sits with. */
  sitsWith?: string;
}

export interface TabVisit {
  address: string;
  name: string;
  token?: string;
}

/** Where storage is blocked, a referees' key must still last as long as the page. */
let unstored: RecentMeet[] = [];

export const refereeAddress = (meetId: string): string => `/fll/${meetId}/referee`;

export function addressOf({ id, role }: MeetDoor, door: string): string {
  if (role === 'referee') return refereeAddress(id);
  return `/fll/${role === 'member' ? door.toUpperCase() : id}`;
}

/** The newest first. */
export const recentMeets = (): RecentMeet[] =>
  read<{ meets: RecentMeet[] }>('localStorage', KEYS.recent)?.meets ?? unstored;

export const recentMeetAt = (address: string): RecentMeet | undefined =>
  recentMeets().find((each) => each.address === address);

function saveRecent(meets: RecentMeet[]): void {
  unstored = meets.slice(0, MOST_RECENT);
  write('localStorage', KEYS.recent, { meets: unstored });
}

export function rememberMeet(meet: RecentMeet): void {
  const others = recentMeets().filter(({ address }) => address !== meet.address);
  saveRecent([{ ...recentMeetAt(meet.address), ...meet }, ...others]);
}

export const forgetMeet = (address: string): void =>
  saveRecent(recentMeets().filter((each) => each.address !== address));

export function visitOfThisTab(address: string): TabVisit | undefined {
  const visit = read<TabVisit>('sessionStorage', KEYS.tab);
  return visit?.address === address ? visit : undefined;
}

export const saveVisitOfThisTab = (visit: TabVisit): void => write('sessionStorage', KEYS.tab, visit);
