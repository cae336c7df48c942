import type { ClassView, MatchResult } from '@inktrack/protocol';
import { type Show, Stage } from '../room/stage.ts';
import type { Classroom } from './classroom.ts';

/** After a match its result stays on the screen, and then the standings, before the next one starts. */
const PAUSES_MS = { result: 5000, standings: 5000 };

/** A class's one room for live matches. It opens with the first, and stays, so that the projector need not find another. */
export class LiveStage {
  private stage: Stage | undefined;
  private tournamentId = '';
  private state: 'idle' | 'playing' | 'resting' = 'idle';
  private abort: (() => void) | undefined;

  constructor(private readonly classroom: Classroom) {}

  /** The tournament that is using it. */
  get user(): string | undefined {
    return this.state === 'idle' ? undefined : this.tournamentId;
  }

  view(owner: string): ClassView['stage'] {
    const { stage, tournamentId } = this;
    const isPlaying = this.state === 'playing';
    return stage ? { watchId: stage.room.watchId, tournamentId, isPlaying, isMine: stage.hasRobotOf(owner) } : null;
  }

  rename(owner: string, name: string): void {
    this.stage?.rename(owner, name);
  }

  seatPupils(): void {
    this.stage?.seatPupils();
  }

  /** Resolves when the stage is free again, also if the match was stopped. */
  async play(
    tournamentId: string,
    show: Omit<Show, 'finished' | 'failed'>,
    keep: (result: MatchResult, matchId: string) => Promise<void>,
  ): Promise<void> {
    this.tournamentId = tournamentId;
    this.state = 'playing';
    let isAborted = false;
    const aborted = new Promise<void>((resolve) => {
      this.abort = () => {
        isAborted = true;
        resolve();
      };
    });
    const pause = (ms: number): Promise<void> =>
      Promise.race([aborted, new Promise<void>((resolve) => setTimeout(resolve, ms).unref())]);
    try {
      if (!this.stage) await this.classroom.premises.createRoom((room) => (this.stage = new Stage(room)));
      if (isAborted) return;
      const played = new Promise<void>((resolve, reject) =>
        this.stage?.play({
          ...show,
          finished: (result, matchId) => keep(result, matchId).then(resolve, reject),
          failed: (cause) => reject(new Error(cause)),
        }),
      );
      await Promise.race([played, aborted]);
      await pause(PAUSES_MS.result);
      this.state = 'resting';
      await pause(PAUSES_MS.standings);
    } finally {
      this.state = 'idle';
      if (this.classroom.isClosed) this.close();
    }
  }

  /** The match that is on counts for nothing. */
  stop(): void {
    this.abort?.();
    this.stage?.stop();
  }

  close(): void {
    this.stop();
    this.stage?.room.dismiss();
    this.stage = undefined;
  }
}
