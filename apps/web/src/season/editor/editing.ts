import { arenaSchema, InputError, type Season, zonesOf } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import { batch, computed, signal } from '@preact/signals';
import { editorText, zoneText } from '../../text/season-editor.ts';
import { text } from '../../text.ts';
import { soleRoleOf, withNewZone, withoutModels, withoutZone, withZone } from '../edits/arenas.ts';
import { linesLoosened } from '../edits/bindings.ts';
import { clashesIn } from '../edits/clashes.ts';
import { type History, historyOf, recorded, redone, undone } from '../edits/history.ts';
import { areaOf } from '../edits/outlines.ts';
import type { Stage } from '../zoom-view.tsx';

export type Tab = keyof typeof editorText.tabs;
export type Chosen = { kind: 'zone'; id: string; corner?: number } | { kind: 'model'; id: string } | { kind: 'start' };

const TAB_OF = { zone: 'zones', model: 'models', start: 'rules' } satisfies Record<Chosen['kind'], Tab>;
const LEAST_AREA_MM2 = 1;

function faultOf(season: Season): string | undefined {
  if (zonesOf(season).some(({ points }) => areaOf(points) < LEAST_AREA_MM2)) return zoneText.flat;
  // Checking a picture takes long, and no edit makes a bad one.
  const issue = arenaSchema.safeParse({ ...season, picture: undefined }).error?.issues[0];
  return issue && editorText.impossible(issue.path.join('.'), issue.message);
}

export const isSame = (a: Season, b: Season): boolean =>
  a.picture?.image === b.picture?.image &&
  JSON.stringify(a, (key, value) => (key === 'image' ? 0 : value)) ===
    JSON.stringify(b, (key, value) => (key === 'image' ? 0 : value));

/** A season while it is edited. Every change goes through `apply`, which lets no invalid one in. */
export class Editing {
  readonly history;
  readonly season = computed((): Season => this.history.value.present);
  /** The season as it would be if what is being dragged were dropped now. */
  readonly preview = signal<Season | undefined>(undefined);
  readonly clashes = computed(() => clashesIn(this.season.value));
  readonly tab = signal<Tab>('mat');
  readonly chosen = signal<Chosen | undefined>(undefined);
  /** The corners so far of an outline that is being drawn. */
  readonly outline = signal<Point[] | undefined>(undefined);
  readonly notice = signal<{ words: string; isProblem?: boolean } | undefined>(undefined);

  constructor(season: Season) {
    this.history = signal<History<Season>>(historyOf(season));
  }

  apply(next: Season, notice?: string, run?: string): boolean {
    const fault = faultOf(next);
    batch(() => {
      this.notice.value = fault ? { words: fault, isProblem: true } : notice ? { words: notice } : undefined;
      if (!fault && !isSame(next, this.season.value)) this.history.value = recorded(this.history.value, next, run);
    });
    return !fault;
  }

  move(stage: Stage, change: (season: Season) => Season): void {
    const next = change(this.season.value);
    batch(() => {
      this.preview.value = stage === 'moving' ? next : undefined;
      if (stage === 'dropped') this.apply(next);
      if (stage === 'nudged') this.apply(next, undefined, JSON.stringify(this.chosen.value));
    });
  }

  step(way: 'undo' | 'redo'): void {
    this.history.value = (way === 'undo' ? undone : redone)(this.history.value);
    this.notice.value = undefined;
  }

  show(tab: Tab): void {
    this.tab.value = tab;
    this.chosen.value = tab === 'rules' ? { kind: 'start' } : undefined;
    this.outline.value = undefined;
  }

  choose(chosen: Chosen): void {
    this.tab.value = TAB_OF[chosen.kind];
    this.chosen.value = chosen;
  }

  refuse(words: string): void {
    this.notice.value = { words, isProblem: true };
  }

  /** What goes wrong with a file is said, and leaves the season as it is. */
  async read(file: File, use: (file: File) => Promise<void>): Promise<void> {
    try {
      await use(file);
    } catch (error) {
      this.refuse(error instanceof InputError ? error.message : text.cannotRead(file.name));
    }
  }

  addZone(points: Point[]): void {
    const [next, { id }] = withNewZone(this.season.value, zoneText.newName, points);
    if (!this.apply(next)) return;
    this.outline.value = undefined;
    this.choose({ kind: 'zone', id });
  }

  deleteZone(id: string, name: string): void {
    const role = soleRoleOf(this.season.value, id);
    if (role) this.refuse(zoneText.last[role]);
    else this.applyDeletion(withoutZone(this.season.value, id), name);
  }

  deleteModels(ids: string[], name: string): void {
    this.applyDeletion(withoutModels(this.season.value, ids), name);
  }

  deleteChosen(): void {
    const [chosen, season] = [this.chosen.value, this.season.value];
    if (chosen?.kind === 'model') {
      const model = season.models?.find(({ id }) => id === chosen.id);
      if (model) this.deleteModels([model.id], model.name);
    } else if (chosen?.kind === 'zone') {
      const zone = zonesOf(season).find(({ id }) => id === chosen.id);
      if (!zone) return;
      if (chosen.corner === undefined) this.deleteZone(zone.id, zone.name);
      else this.apply(withZone(season, zone.id, { points: zone.points.toSpliced(chosen.corner, 1) }));
    }
  }

  private applyDeletion(next: Season, name: string): void {
    const lines = linesLoosened(this.season.value.game.sheet, next).map((line) => line.text);
    this.apply(next, editorText.deleted(name) + editorText.loosened(lines));
  }
}
