import { setTimeout as sleep } from 'node:timers/promises';
import type { School } from './class/school.ts';
import type { Membership } from './cluster/membership.ts';
import type { MeetRooms } from './colyseus/meet-rooms.ts';
import type { GuardedApp } from './http/app.ts';
import type { GameRoom } from './room/game-room.ts';
import type { Services } from './room/services.ts';

const LOOK_MS = 200;
/** The last match's result stays on the screen for this long. */
const RESULT_MS = 3000;

export interface Draining {
  services: Services;
  rooms: ReadonlySet<GameRoom>;
  school: School;
  meets: MeetRooms;
  membership: Membership | undefined;
  writes: GuardedApp['writes'];
}

/** Starts no more matches, and resolves once those that are on have ended, or had their time. All else goes to other processes. */
export async function drain(
  { services, rooms, school, meets, membership, writes }: Draining,
  seconds: number,
  stopping: AbortSignal,
): Promise<void> {
  const endMs = performance.now() + seconds * 1000;
  services.isDraining = true;
  if (membership) membership.isDraining = true;
  for (const room of rooms) room.warnOfRestart();
  meets.warnOfRestart();
  const hasSuccessor = (): boolean => (membership?.willing.length ?? 0) > 0;
  const hasTime = (): boolean => performance.now() < endMs && !stopping.aborted;
  let quietFromMs = 0;
  while (hasTime()) {
    if (hasSuccessor()) {
      await Promise.all([school.handOver(), meets.handOver()]);
      for (const room of [...rooms])
        if (room.bench && !room.bench.pupil && room.round?.phase !== 'playing') room.dismiss();
    }
    if (meets.hasRoundOn || [...rooms].some(({ hasMatchOn }) => hasMatchOn))
      quietFromMs = performance.now() + RESULT_MS;
    else if (performance.now() >= quietFromMs && !(await school.hasMatchOn())) break;
    await sleep(LOOK_MS);
  }
  // Not for any that begin later, since those need never end.
  const underWay = [...writes];
  while (hasTime() && underWay.some((request) => writes.has(request))) await sleep(LOOK_MS);
  if (hasSuccessor()) await meets.handOver({ evenIfOn: true });
}
