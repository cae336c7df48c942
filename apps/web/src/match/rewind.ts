import { TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { batch, signal } from '@preact/signals';
import { loadServed } from '../lazy.ts';
import { Transport } from '../replay/transport.ts';
import type { Session } from '../room/session.ts';
import type { Screen } from './screen.ts';

const FOLLOW_MS = 250;

/** Moves a room's picture between the live frames and the match's recording so far. */
export class Rewind {
  /** While it is `waiting`, the live picture stands still, until the recording has come. */
  readonly state = signal<'live' | 'waiting' | 'rewound'>('live');
  readonly failed = signal(false);
  readonly replay = signal<Replay | undefined>(undefined);
  readonly transport: Transport = new Transport({
    taken: () => this.leaveLive(),
    hasMore: () => true,
    // At normal speed, it waits for the recording to grow.
    ranOut: () => (this.replay.value?.outcome || this.transport.speed.value > 1) && this.returnToLive(),
  });
  private away: AbortController | undefined;
  private recording: Replay | undefined;

  constructor(
    private readonly session: Session,
    private readonly screen: Screen,
  ) {}

  /** Keeps the scrub bar at the live moment. Returns a function that stops this, and returns to live. */
  start(): () => void {
    const timer = setInterval(
      () => (this.state.peek() === 'live' ? this.followLive() : this.showOnceRecorded()),
      FOLLOW_MS,
    );
    this.followLive();
    return () => {
      clearInterval(timer);
      this.returnToLive();
      this.failed.value = false;
    };
  }

  returnToLive(): void {
    if (this.state.peek() === 'live') return;
    this.screen.viewer.peek()?.returnToFrames();
    this.session.send('rejoin', {});
    this.away?.abort();
    this.recording = undefined;
    batch(() => {
      this.state.value = 'live';
      this.replay.value = undefined;
      this.transport.playing.value = true;
      this.transport.speed.value = 1;
    });
  }

  giveUp(): void {
    this.returnToLive();
    this.failed.value = true;
  }

  private followLive(): void {
    const viewer = this.screen.viewer.peek();
    if (!viewer?.isLive || this.transport.held) return;
    const lastTick = Math.round(viewer.seconds * TICKS_PER_SECOND);
    this.transport.load({ lastTick, events: this.screen.outs.peek() }, lastTick);
  }

  private leaveLive(): void {
    const matchId = this.session.view.peek()?.matchId;
    if (this.state.peek() !== 'live' || !matchId) return;
    this.followLive();
    this.screen.viewer.peek()?.ignoreFrames();
    this.state.value = 'waiting';
    this.failed.value = false;
    this.away = new AbortController();
    const { signal: back } = this.away;
    this.fetchRecording(matchId, back).catch(() => back.aborted || this.giveUp());
  }

  private async fetchRecording(matchId: string, back: AbortSignal): Promise<void> {
    const { fetchOnceBegun, keepUp } = await loadServed();
    const recording = await fetchOnceBegun(matchId, back);
    if (back.aborted) return;
    this.recording = recording;
    this.showOnceRecorded();
    await keepUp(matchId, recording, back, () => this.state.peek() === 'rewound' && this.transport.load(recording));
  }

  private showOnceRecorded(): void {
    const { recording, transport } = this;
    if (!recording || this.state.peek() !== 'waiting') return;
    if (recording.lastTick < transport.tick && !recording.outcome) return;
    batch(() => {
      transport.load(recording);
      this.replay.value = recording;
      this.state.value = 'rewound';
    });
    this.screen.viewer.peek()?.play(recording, transport);
  }
}
