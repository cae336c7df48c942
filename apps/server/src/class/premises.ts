import type { LessonSummary } from '@inktrack/protocol';
import type { Batch, BatchPool } from '@inktrack/runner';
import type { GameRoom } from '../room/game-room.ts';
import type { Services } from '../room/services.ts';
import type { ClassStore } from '../storage/classes.ts';
import type { Revisions } from '../storage/revisions.ts';

/** What all classes share. */
export interface Premises {
  services: Services;
  store: ClassStore;
  revisions: Revisions;
  batch: Batch;
  /** Apart from the tournaments' matches, since a pupil is waiting. */
  trials: BatchPool;
  lessons: LessonSummary[];
  createRoom(adopt: (room: GameRoom) => void): Promise<void>;
}
