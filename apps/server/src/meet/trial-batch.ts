import type { Season } from '@inktrack/formats';
import { scoreOf } from '@inktrack/formats';
import { type LoggedInput, type MatchSetup, type Trial, type TrialsView, worstOf } from '@inktrack/protocol';
import type { Batch, Played } from '@inktrack/runner';
import type { Recording } from '../storage/recording.ts';

export interface BatchOrder extends Pick<TrialsView, 'batch' | 'entry' | 'count'> {
  pool: Batch;
  season: Season;
  /** Each trial has the next seed. */
  setup: MatchSetup;
  inputs: LoggedInput[];
  record(): Recording;
  report(view: TrialsView, trials: Trial[]): void;
  failed(cause: string): void;
}

/** Runs one launch many times. It asks for one trial at a time, so that teams and tournaments take turns. */
export class TrialBatch {
  readonly trials: Trial[] = [];
  readonly view: TrialsView;
  private wish: 'run' | 'stop' | 'drop' = 'run';

  constructor(private readonly order: BatchOrder) {
    const { batch, entry, count } = order;
    this.view = { batch, entry, count, state: 'running', worst: null };
    order.report(this.view, []);
    this.run().catch((error) => {
      if (this.wish === 'drop') return;
      this.view.state = 'failed';
      order.report(this.view, []);
      order.failed(String(error instanceof Error ? error.message : error).replace(/^\w*Error: /, ''));
    });
  }

  /** What has been run stays, and gets its replay. */
  stop(): void {
    if (this.wish === 'run') this.wish = 'stop';
  }

  /** Nothing more is heard of it. */
  drop(): void {
    this.wish = 'drop';
  }

  private get isDropped(): boolean {
    return this.wish === 'drop';
  }

  private async run(): Promise<void> {
    const { trials, view, order } = this;
    while (trials.length < order.count && this.wish === 'run') {
      const seed = order.setup.seed + trials.length;
      const trial = this.trialOf(seed, await this.play(seed, false));
      if (this.isDropped) return;
      trials.push(trial);
      order.report(view, [trial]);
    }
    const { seed } = worstOf(trials);
    const { replay } = await this.play(seed, true);
    if (this.isDropped || !replay) return;
    const recording = order.record();
    recording.begin(replay.stage);
    recording.add(replay.recorded);
    await recording.end(replay.outcome);
    view.worst = { seed, matchId: recording.id };
    view.state = trials.length < order.count ? 'stopped' : 'done';
    if (!this.isDropped) order.report(view, []);
  }

  private play(seed: number, isRecorded: boolean): Promise<Played> {
    const { pool, setup, inputs } = this.order;
    return pool.play({ ...setup, seed }, { inputs, isRecorded });
  }

  private trialOf(seed: number, { result, trails: [path] }: Played): Trial {
    const [{ x, y, heading, score, error }] = result.robots;
    const { sheet, opponent } = this.order.season.game;
    const missions = result.table ? scoreOf(sheet, result.table, opponent).missions.map(({ points }) => points) : [];
    return { seed, score, missions, end: { x, y, heading }, path: [...path, Math.round(x), Math.round(y)], error };
  }
}
