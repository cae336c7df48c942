import { LIMITS } from '@inktrack/formats';
import type { ServerMessages } from '@inktrack/protocol';
import { computed, signal } from '@preact/signals';
import { type Draft, saveDraft, savedDraft } from '../room/saved.ts';

const CONSOLE_CHARACTERS = 20_000;
const PAUSE_MS = 30_000;

/** A player's program as they edit it, the one their robot has, and what that has printed. */
export class Workspace {
  readonly draft = signal<Draft | undefined>(savedDraft());
  readonly onRobot = signal<Draft>({ source: '', fileName: 'main.py' });
  readonly shown = computed(() => this.draft.value ?? this.onRobot.value);
  /** The program that the server is checking. */
  readonly pending = signal<Draft | undefined>(undefined);
  /** Why the draft could not be sent or opened. */
  readonly rejection = signal<string | undefined>(undefined);
  readonly printed = signal('');
  readonly traceback = signal<string | undefined>(undefined);

  private editedAt = -Infinity;

  /** Whether the player is in the middle of a change that they have not sent. */
  get isBeingEdited(): boolean {
    return performance.now() - this.editedAt < PAUSE_MS && this.shown.peek().source !== this.onRobot.peek().source;
  }

  get isTooLarge(): boolean {
    return new Blob([this.shown.value.source]).size > LIMITS.sourceBytes;
  }

  edit(source: string, fileName = this.shown.value.fileName): void {
    this.draft.value = { source, fileName };
    this.rejection.value = undefined;
    this.editedAt = performance.now();
    saveDraft(this.draft.value);
  }

  checked(error: string | null): void {
    if (error === null && this.pending.value) {
      this.onRobot.value = this.pending.value;
      this.clearConsole();
    }
    // A syntax error has no calls to trace back through.
    this.rejection.value = error?.replace(/^Traceback.*\n/, '');
    this.pending.value = undefined;
  }

  hear({ kind, text }: ServerMessages['printout']): void {
    if (kind === 'error') this.traceback.value = text;
    else this.printed.value = (this.printed.value + text).slice(-CONSOLE_CHARACTERS);
  }

  clearConsole(): void {
    this.printed.value = '';
    this.traceback.value = undefined;
  }
}
