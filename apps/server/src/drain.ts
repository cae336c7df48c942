import { setTimeout as sleep } from 'node:timers/promises';
import type { School } from './class/school.ts';
import type { Membership } from './cluster/membership.ts';
import type { MeetRooms } from './colyseus/meet-rooms.ts';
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
}

/** Starts no more matches, and resolves once those that are on have ended, or had their time. All else goes to other processes. */
export async function drain(
  { services, rooms, school, meets, membership }: Draining,
  seconds: number,
  stopping: AbortSignal,
): Promise<void> {
  const endMs = performance.now() + seconds * 1000;
  services.isDraining = true;
  if (membership) membership.isDraining = true;
  for (const room of rooms) room.warnOfRestart();
  meets.warnOfRestart();
  const hasSuccessor = (): boolean => (membership?.willing.length ?? 0) > 0;
  let quietFromMs = 0;
  while (performance.now() < endMs && !stopping.aborted) {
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
  if (hasSuccessor()) await meets.handOver({ evenIfOn: true });
}
