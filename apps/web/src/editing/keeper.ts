// Saves an editor's work in the browser as it changes.
import { effect, signal } from '@preact/signals';
import type { Design } from '../designs/store.ts';
import type { Editor } from './editor.ts';

const PAUSE_MS = 400;

export interface Shelf {
  loadDesign(id: string): Promise<Design | undefined>;
  saveDesign(design: Omit<Design, 'savedAt'>): Promise<void>;
  newDesignId(): string;
}

export class Keeper<Doc> {
  readonly state = signal<'saved' | 'saving' | 'failed'>('saved');
  /** It changes when another tab has saved over this design, since the work then goes on as a copy. */
  readonly id;
  private kept: Doc | undefined;
  private turn = Promise.resolve();

  /** `stored` is the text that the shelf has, if the design is there yet. */
  constructor(
    readonly editor: Editor<Doc>,
    private readonly shelf: Shelf,
    id: string,
    private stored?: string,
  ) {
    this.id = signal(id);
    this.kept = stored === undefined ? undefined : editor.settled.peek();
  }

  /** Saves after each pause, until what it returns is called. */
  watch(): () => void {
    return effect(() => {
      if (this.editor.settled.value === this.kept && this.state.peek() === 'saved') return;
      if (this.state.peek() === 'saved') this.state.value = 'saving';
      const timer = setTimeout(() => this.save(), PAUSE_MS);
      return () => clearTimeout(timer);
    });
  }

  save(): Promise<void> {
    this.turn = this.turn
      .then(() => this.write())
      .catch(() => {
        this.state.value = 'failed';
      });
    return this.turn;
  }

  private async write(): Promise<void> {
    const { editor, shelf } = this;
    const doc = editor.settled.peek();
    if (doc !== this.kept) {
      const [text, found] = [JSON.stringify(doc), await shelf.loadDesign(this.id.peek())];
      const isTaken = found !== undefined && found.text !== this.stored && found.text !== text;
      const id = isTaken ? shelf.newDesignId() : this.id.peek();
      await shelf.saveDesign({ id, kind: editor.rules.kind, name: editor.rules.nameOf(doc), text });
      [this.kept, this.stored, this.id.value] = [doc, text, id];
    }
    this.state.value = editor.settled.peek() === doc ? 'saved' : 'saving';
  }
}
