import { InputError } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import { batch, computed, signal } from '@preact/signals';
import { type History, historyOf, recorded, redone, undone } from '../season/edits/history.ts';
import { editingText } from '../text/editing.ts';
import type { Dragged, Drawing, Opened, Rules } from './rules.ts';
import type { Snap } from './snapping.ts';

export type Tool = 'move' | 'turn' | 'resize';

interface Change {
  /** The keys to select afterwards. */
  select?: string[];
  /** Changes of the same run are undone together. */
  run?: string;
  /** Says what has happened. */
  words?: string;
}

/** Quick for documents that share what has not changed. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isAlike(Reflect.get(a, key), Reflect.get(b, key)));
}

/** One open document, with its history and selection. It knows nothing of the page. */
export class Editor<Doc> {
  readonly history;
  readonly snap;
  readonly tool = signal<Tool>('move');
  /** Whether a plain click adds to the selection, for those without a Shift key. */
  readonly picksMany = signal(false);
  readonly hidden = signal<ReadonlySet<string>>(new Set());
  readonly drawing = signal<Drawing | undefined>(undefined);
  readonly notice = signal<{ words: string; isProblem?: boolean } | undefined>(undefined);
  /** What an import could not carry over. */
  readonly remarks = signal<string[]>([]);
  readonly lacking = signal<Opened<Doc>['lacking']>(undefined);
  /** The point on a level that is in the middle of the view, if there is a view. */
  middleOn: ((level: number) => Vec3 | undefined) | undefined;
  /** The drag that is under way. */
  readonly dragged = signal<Dragged<Doc> | undefined>(undefined);

  /** Without the drag that is under way. */
  readonly settled = computed((): Doc => this.history.value.present.doc);
  readonly doc = computed((): Doc => this.dragged.value?.doc ?? this.settled.value);
  readonly selection = computed((): string[] => this.history.value.present.selection);
  readonly allItems = computed(() => this.rules.itemsOf(this.doc.value));
  readonly items = computed(() => this.allItems.value.filter(({ key }) => !this.hidden.value.has(key)));
  readonly selected = computed(() => {
    const keys = new Set(this.selection.value);
    return this.items.value.filter(({ key }) => keys.has(key));
  });
  readonly fault = computed(() => this.rules.faultOf(this.settled.value));

  constructor(
    readonly rules: Rules<Doc>,
    doc: Doc,
  ) {
    this.history = signal<History<{ doc: Doc; selection: string[] }>>(historyOf({ doc, selection: [] }));
    this.snap = signal<Snap>(rules.snap);
  }

  /** One step to undo. False if the rules refuse it, which the user is then told. */
  apply(changed: Doc, { select = this.selection.value, run, words: said }: Change = {}): boolean {
    const isNew = !isAlike(changed, this.settled.value);
    const outcome = (isNew && this.rules.settle?.(changed, this.settled.value)) || { doc: changed, remarks: [] };
    const { doc, remarks } = 'doc' in outcome ? outcome : { doc: changed, remarks: [] };
    const refusal = 'refusal' in outcome ? outcome.refusal : isNew ? this.rules.refusalOf?.(doc) : undefined;
    const words = [said ?? [], remarks].flat().join(' ');
    batch(() => {
      this.dragged.value = undefined;
      if (refusal) return this.refuse(refusal);
      this.notice.value = words ? { words } : undefined;
      if (isNew) this.record(recorded(this.history.value, { doc, selection: select }, run));
      else this.select(select);
    });
    return !refusal;
  }

  refuse(words: string): void {
    this.notice.value = { words, isProblem: true };
  }

  /** Does slow work that may fail, and says why if it does. */
  async attempt(work: () => Promise<void>, busy: string = editingText.working): Promise<void> {
    const notice = { words: busy };
    this.notice.value = notice;
    try {
      await work();
      if (this.notice.value === notice) this.notice.value = undefined;
    } catch (error) {
      this.refuse(error instanceof InputError ? error.message : editingText.failed(String(error)));
    }
  }

  select(selection: string[]): void {
    const history = this.history.value;
    if (!isAlike(selection, history.present.selection))
      this.history.value = { ...history, present: { ...history.present, selection }, run: undefined };
  }

  /** A click on an item, or on nothing. */
  pick(key: string | undefined, adds = false): void {
    const before = this.selection.value;
    if (!adds && !this.picksMany.value) this.select(key === undefined ? [] : [key]);
    else if (key !== undefined)
      this.select(before.includes(key) ? before.filter((each) => each !== key) : [...before, key]);
  }

  endDrag(): void {
    const doc = this.dragged.value?.doc;
    if (doc === undefined) this.dragged.value = undefined;
    else this.apply(doc);
  }

  step(way: 'undo' | 'redo'): void {
    if (this.dragged.value) return;
    batch(() => {
      this.notice.value = undefined;
      this.record((way === 'undo' ? undone : redone)(this.history.value));
    });
  }

  duplicate(): void {
    if (this.selected.value.length === 0) return;
    const { doc, keys } = this.rules.duplicate(this.settled.value, this.selectedKeys());
    this.apply(doc, { select: keys });
  }

  remove(): void {
    const names = this.selected.value.map(({ name }) => name);
    if (names.length === 0) return;
    this.apply(this.rules.remove(this.settled.value, this.selectedKeys()), {
      select: [],
      words: editingText.deleted(names),
    });
  }

  private selectedKeys(): string[] {
    return this.selected.value.map(({ key }) => key);
  }

  /** Once items come or go, a key may mean another item, so what was hidden is found again by its look. */
  private record(history: Editor<Doc>['history']['value']): void {
    const hidden = this.hidden.value;
    const before = hidden.size > 0 ? this.allItems.value : [];
    this.history.value = history;
    const after = hidden.size > 0 ? this.allItems.value : [];
    if (before.length === after.length && before.every(({ key }, i) => key === after[i].key)) return;
    const looks = new Set(before.flatMap(({ key, look }) => (hidden.has(key) ? [look] : [])));
    this.hidden.value = new Set(after.flatMap(({ key, look }) => (looks.has(look) ? [key] : [])));
  }
}
