import { isTooLarge, type Program } from '@inktrack/formats';
import type { MeetServerMessages } from '@inktrack/protocol';
import { batch, signal, untracked } from '@preact/signals';
import { isSameProgram, Workspace } from '../../program/workspace.ts';
import { read, write } from '../../room/saved.ts';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';
import { isReplaced } from './merge.ts';
import { type Conflict, Replica, type Unsent } from './replica.ts';

/** The sooner a change reaches the others, the less there is to clash. */
const SEND_AFTER_MS = 200;
const RETRY_AFTER_MS = 3000;

export type SaveState = 'loading' | 'saved' | 'saving' | 'offline' | 'conflict' | 'tooLarge';

/** Keeps the editor's workspace, the server's project and the browser's storage in step. */
export class TeamProject {
  readonly workspace = new Workspace({ usesTabDraft: false });
  readonly state = signal<SaveState>('loading');
  readonly conflicts = signal<Conflict[]>([]);
  /** Files that a team-mate has deleted or replaced, as they were. */
  readonly losses = signal<{ by: string | undefined; files: Program['files'] } | undefined>(undefined);
  /** The program that this person last opened from files. */
  readonly opened = signal<Program | undefined>(undefined);
  private replica: Replica | undefined;
  private ownId = '';
  private isConnected = false;
  private timer: number | undefined;
  /** What waits for the edits to be saved. */
  private errand: (() => void) | undefined;
  /** The project as it was launched, which an error's line numbers are about. */
  private launched: Program | undefined;
  private readonly closing = new AbortController();

  constructor(
    private readonly session: MeetSession,
    readonly team: string,
    private nickname: string,
  ) {
    const stop = this.workspace.draft.subscribe((draft) => {
      if (!draft || !this.replica || draft.program === this.replica.local) return;
      this.replica.edit(draft.program);
      this.show();
    });
    this.closing.signal.addEventListener('abort', stop);
    addEventListener('pagehide', () => this.store(), { signal: this.closing.signal });
  }

  begin({ revision, program, you }: MeetServerMessages['project']): void {
    const unsent = this.replica ? this.replica.unsent : read<Unsent>('localStorage', this.storageKey);
    this.replica = new Replica(revision, program, unsent);
    this.ownId = you;
    this.isConnected = true;
    this.show();
  }

  hear({ revision, by, ...change }: MeetServerMessages['edited']): void {
    const { replica } = this;
    const { people = [] } = this.session.view.peek() ?? {};
    if (!replica) return;
    if (by === this.ownId) replica.confirm(revision, change);
    else {
      const [before, name] = [replica.local, people.find(({ id }) => id === by)?.name];
      replica.hear(revision, change, name);
      this.noteLosses(before, replica.local, name);
      // Going back to the project before would now also take back their work.
      this.workspace.replaced.value = undefined;
    }
    this.show();
  }

  resolve({ path, by }: Conflict, choice: 'mine' | 'theirs'): void {
    const loser = choice === 'mine' ? by : this.session.view.peek()?.me?.name;
    this.replica?.resolve(path, choice, fll.conflict.heading(loser));
    this.show();
  }

  restoreLosses(): void {
    this.replica?.restore(this.losses.peek()?.files ?? {});
    this.losses.value = undefined;
    this.show();
  }

  /** Runs the errand once the server has the project as it is shown, or says why it cannot. */
  afterSaving(errand: (entry: string) => void): void {
    this.errand = () => errand(this.workspace.shown.peek().program.entry);
    this.send();
    this.show();
  }

  /** A refusal does not say what it is about. If the edit was taken after all, sending it again does nothing. */
  refused(): void {
    this.isConnected = true;
    if (!this.replica?.isWaiting) return;
    this.replica.giveUp();
    this.errand = undefined;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.send(), RETRY_AFTER_MS);
  }

  /** Until the server is heard from again. */
  holdEdits(): void {
    this.isConnected = false;
    this.show();
  }

  keepUnder(nickname: string): void {
    write('localStorage', this.storageKey, undefined);
    this.nickname = nickname;
    this.store();
  }

  close(): void {
    clearTimeout(this.timer);
    this.store();
    this.closing.abort();
  }

  print(printout: MeetServerMessages['printout']): void {
    if (printout.kind === 'print') this.workspace.hear(printout);
    else if (this.launched) this.workspace.failElsewhere(printout.text, this.launched);
  }

  /** The project could not even start. */
  fail(report: string): void {
    if (this.replica) this.workspace.failElsewhere(report.replace(/^Traceback.*\n/, ''), this.replica.server);
  }

  clearConsole(): void {
    this.launched = this.replica?.server;
    this.workspace.clearConsole();
  }

  private get storageKey(): string {
    return `inktrack.unsent:${this.team}:${this.nickname}`;
  }

  private noteLosses(before: Program, now: Program, name: string | undefined): void {
    const texts = Object.values(now.files);
    const isLost = ([path, text]: [string, string]): boolean =>
      !texts.includes(text) && (!Object.hasOwn(now.files, path) || isReplaced(text, now.files[path]));
    const lost = Object.entries(before.files).filter(isLost);
    if (lost.length > 0)
      this.losses.value = { by: name, files: { ...this.losses.peek()?.files, ...Object.fromEntries(lost) } };
  }

  private stateOf(replica: Replica): SaveState {
    if (this.conflicts.peek().length > 0) return 'conflict';
    if (!replica.unsent) return 'saved';
    if (isTooLarge(replica.local)) return 'tooLarge';
    return this.isConnected ? 'saving' : 'offline';
  }

  private show(): void {
    const { replica, workspace, errand } = this;
    if (!replica) return;
    const state = untracked(() =>
      batch(() => {
        if (!workspace.draft.value || !isSameProgram(workspace.draft.value.program, replica.local))
          workspace.receive(replica.local);
        this.conflicts.value = replica.conflicts;
        this.state.value = this.stateOf(replica);
        return this.state.value;
      }),
    );
    if (state === 'saved') this.store();
    else this.timer ??= window.setTimeout(() => this.send(), SEND_AFTER_MS);
    if (!errand || state === 'saving') return;
    this.errand = undefined;
    if (state === 'saved') errand();
    else this.session.notice.value = fll.project.cannotRun[state];
  }

  private send(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { replica } = this;
    const edit = replica && this.isConnected && !isTooLarge(replica.local) && replica.nextEdit();
    if (edit) this.session.send('edit', edit);
    this.store();
  }

  private store(): void {
    if (!this.replica) return;
    const { unsent } = this.replica;
    write('localStorage', this.storageKey, unsent);
  }
}
