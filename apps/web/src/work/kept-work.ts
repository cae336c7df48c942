import { type Draft, MOST_FORERUNNERS, WORK_VERSION } from '@inktrack/protocol';
import { batch, signal } from '@preact/signals';
import { credential, membership } from '../class/membership.ts';
import type { Workspace } from '../program/workspace.ts';
import { LocalCopy, randomId } from './local-copy.ts';
import { faultOf, fetchLatest, type Shelf, saveRevision, type WorkFault } from './work-api.ts';

const DELAYS_MS = { copy: 300, pause: 1000, longest: 10_000, firstRetry: 1000, lastRetry: 15_000 };
/** Only a change by the pupil can mend these. */
const LASTING: WorkFault[] = ['changedElsewhere', 'tooLarge', 'badMessage'];

export type WorkState = 'loading' | 'untouched' | 'saving' | 'saved' | WorkFault;

interface Seen {
  draft?: Draft;
  replaced?: Draft;
  deletions: number;
}

const seenIn = ({ draft, replaced, deleted }: Workspace): Seen => ({
  draft: draft.peek(),
  replaced: replaced.peek(),
  deletions: deleted.peek().length,
});

/** Keeps a workspace's draft on the server, and in the browser until the server has it. */
export class KeptWork {
  readonly state = signal<WorkState>('loading');
  /** Whether the browser could keep the work that is not saved yet. */
  readonly hasLocalCopy = signal(true);

  readonly shelf: Shelf;

  private readonly copy: LocalCopy;
  private readonly stopWatching: () => void;
  /** The last revision known to be this page's, and those sent since, which may have arrived. */
  private after: string[] = [];
  private unsaved: Draft | undefined;
  private seen: Seen;
  private isFreshStart = false;
  private isLoaded = false;
  private isStopped = false;
  private saveBy = Infinity;
  private retryMs = DELAYS_MS.firstRetry;
  private timers: { copy?: number; sync?: number } = {};
  private queue = Promise.resolve();

  constructor(
    readonly workspace: Workspace,
    slot: string,
  ) {
    // Settled now, since the last save may come after the page has left its class.
    this.shelf = { slot, secret: credential() };
    const key = membership.peek()?.key;
    this.copy = new LocalCopy(key ? `${key.slice(-8)}/${slot}` : slot);
    const left = this.copy.adopt();
    if (left) {
      workspace.load(left.draft);
      this.after = left.after;
      this.isFreshStart = left.isFreshStart;
      this.unsaved = workspace.draft.peek();
      this.isLoaded = true;
      this.state.value = 'saving';
    }
    this.seen = seenIn(workspace);
    this.stopWatching = workspace.draft.subscribe((draft) => this.changed(draft));
    addEventListener('online', this.flush);
    addEventListener('pagehide', this.flush);
    document.addEventListener('visibilitychange', this.flush);
    void this.flush();
  }

  /** Saves now. It never rejects: `state` tells how it went. */
  readonly flush = (): Promise<void> => {
    this.writeCopy();
    return this.enqueue(() => this.sync());
  };

  /** Tries once more to save. What that leaves unsaved waits in the browser for the next visit. */
  stop(): void {
    this.isStopped = true;
    this.stopWatching();
    removeEventListener('online', this.flush);
    removeEventListener('pagehide', this.flush);
    document.removeEventListener('visibilitychange', this.flush);
    void this.flush();
  }

  /** What it replaces is saved first, so History has that too. */
  async restore(draft: Draft): Promise<void> {
    await this.flush();
    this.workspace.replace(draft);
    this.isFreshStart = true;
  }

  /** Ends a clash with another tab. Both versions are saved, and the chosen one last. */
  settle(choice: 'mine' | 'theirs'): Promise<void> {
    return this.enqueue(async () => {
      if (this.state.peek() !== 'changedElsewhere') return;
      this.state.value = 'saving';
      const theirs = await fetchLatest(this.shelf);
      this.after = theirs ? [theirs.id] : [];
      this.isFreshStart = true;
      await this.sync();
      if (choice === 'mine' || !theirs) return;
      this.workspace.replace(theirs.draft);
      this.isFreshStart = true;
    });
  }

  private changed(draft: Draft | undefined): void {
    if (!draft || draft === this.seen.draft) return;
    const now = seenIn(this.workspace);
    this.isFreshStart ||= now.replaced !== this.seen.replaced || now.deletions > this.seen.deletions;
    this.seen = now;
    this.unsaved = draft;
    this.timers.copy ??= window.setTimeout(() => this.writeCopy(), DELAYS_MS.copy);
    if (['loading', 'untouched', 'saved'].includes(this.state.peek())) this.state.value = 'saving';
    this.saveBy = Math.min(this.saveBy, performance.now() + DELAYS_MS.longest);
    this.syncIn(Math.min(DELAYS_MS.pause, this.saveBy - performance.now()));
  }

  private writeCopy(): void {
    clearTimeout(this.timers.copy);
    this.timers.copy = undefined;
    const { after, isFreshStart, unsaved: draft } = this;
    if (draft) this.hasLocalCopy.value = this.copy.write({ after, isFreshStart, draft });
    else this.copy.clear();
  }

  private syncIn(ms: number): void {
    clearTimeout(this.timers.sync);
    if (!this.isStopped) this.timers.sync = window.setTimeout(this.flush, ms);
  }

  /** One request at a time, so that each save knows the outcome of the last. */
  private enqueue(job: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(job).catch((error) => {
      const fault = faultOf(error);
      this.state.value = fault;
      if (LASTING.includes(fault)) return;
      this.syncIn(this.retryMs * (0.5 + Math.random()));
      this.retryMs = Math.min(2 * this.retryMs, DELAYS_MS.lastRetry);
    });
    return this.queue;
  }

  private async sync(): Promise<void> {
    this.saveBy = Infinity;
    if (this.state.peek() === 'changedElsewhere') return;
    if (!this.isLoaded) await this.load();
    if (this.unsaved) await this.save(this.unsaved);
    this.retryMs = DELAYS_MS.firstRetry;
  }

  private async load(): Promise<void> {
    const latest = await fetchLatest(this.shelf);
    this.isLoaded = true;
    // What was typed meanwhile stays. If there is saved work too, the pupil is asked to choose.
    if (this.unsaved || this.isStopped) return;
    batch(() => {
      this.state.value = latest ? 'saved' : 'untouched';
      if (!latest) return;
      this.after = [latest.id];
      this.workspace.load(latest.draft);
      this.seen = seenIn(this.workspace);
    });
  }

  private async save(draft: Draft): Promise<void> {
    const { after, isFreshStart } = this;
    const id = randomId();
    // In a long time offline, one that arrived is among the first or the last.
    this.after = [...(after.length < MOST_FORERUNNERS ? after : after.toSpliced(MOST_FORERUNNERS / 2, 1)), id];
    this.writeCopy();
    this.after = [await saveRevision(this.shelf, { version: WORK_VERSION, id, after, isFreshStart, draft })];
    if (isFreshStart || this.unsaved === draft) this.isFreshStart = false;
    if (this.unsaved === draft) this.unsaved = undefined;
    this.writeCopy();
    this.state.value = this.unsaved ? 'saving' : 'saved';
  }
}

/** Brings back the slot's work, and from then on saves every change. A slot is any name of up to 200 characters. */
export const keepWork = (workspace: Workspace, slot: string): KeptWork => new KeptWork(workspace, slot);
