// What an editor tells the core about its kind of document. Everything is in the world's coordinates, mm and degrees.
import type { Arena } from '@inktrack/formats';
import type { Pose, Vec3 } from '@inktrack/geometry';
import type { Grip, Look } from '@inktrack/scene/editing';
import type { DesignKind } from '../designs/store.ts';
import type { Snap } from './snapping.ts';

export interface Item {
  /** It may be a place in a list, since undo brings back the selection too. */
  key: string;
  name: string;
  /** Shown after its name in the outline. */
  note?: string;
  /** The outline marks it. */
  hasProblem?: boolean;
  /** The key of an earlier item that carries it. */
  parent?: string;
  look: Look;
  /** Where its gizmos are, and what it turns about. */
  pose: Pose;
  /** A `level` item moves only along x and y. */
  moves: 'free' | 'level' | 'never';
  /** An `upright` item turns only about z. */
  turns: 'free' | 'upright' | 'never';
  /** Relative to its pose. Without it, the look is measured. */
  box?: { centre: Vec3; size: Vec3 };
  /** The least and the most for each side of `box` that can be changed. */
  resizes?: [x?: Range, y?: Range, z?: Range];
}

export type Range = readonly [least: number, most: number];

export interface Placement {
  key: string;
  pose: Pose;
  /** The item's pose in the document that is being changed. */
  from: Pose;
  size?: Vec3;
}

/** A point that is dragged on its own level, or moved with the arrow keys. */
export interface Handle<Doc> {
  key: string;
  label: string;
  at: Vec3;
  /** A corner is square, a control round, and an `add` a small plus sign. */
  kind: 'corner' | 'control' | 'add';
  /** Gets the document as it was when the drag began, and a snapped point. */
  move(doc: Doc, to: Vec3): Doc;
  /** For a click that is no drag. */
  press?(doc: Doc): Doc;
  /** For the Delete key. */
  remove?(doc: Doc): Doc;
}

/** What a drag makes of an amount. Without a `doc`, nothing is recorded. */
export interface Dragged<Doc> {
  doc?: Doc;
  /** Shown beside the pointer. */
  words: string;
  /** Shows what it has snapped to. */
  guides?: Look;
}

/** A gizmo of the editor's own. */
export interface ExtraGrip<Doc> extends Grip {
  label: string;
  begin(): { move(amount: number, snap: Snap): Dragged<Doc>; cancel?(): void };
}

/** While there is one, clicks go to it and select nothing. Its points are snapped. */
export interface Drawing {
  /** Says what to do next. */
  hint: string;
  /** The level to draw on. With 'surface', it is the top of whatever is under the pointer. */
  level?: number | 'surface';
  click(point: Vec3): void;
  /** What to show while the pointer is there, and words beside it. On a touch screen it is the last click. */
  preview?(point: Vec3 | undefined): { look: Look; words?: string };
  /** For Enter, a double click and the Done button. The drawing ends after it, as it does on Escape. */
  finish?(): void;
}

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface Opened<Doc> {
  doc: Doc;
  /** What was not carried over, in sentences. */
  remarks?: string[];
  /** Files that it names but lacks, and the way to open it again with more. */
  lacking?: { names: string[]; again(more: Upload[]): Promise<Opened<Doc>> };
}

export interface Rules<Doc> {
  kind: DesignKind;
  /** Such as `/workshop`. */
  path: string;
  words: { title: string; intro: string; mine: string };
  snap: Snap;
  nameOf(doc: Doc): string;
  rename(doc: Doc, name: string): Doc;
  /** The core shows this arena's floor, picture and fills, and nothing else of it. */
  floorOf(doc: Doc): Arena;
  /** This and the next three may read signals. */
  itemsOf(doc: Doc): Item[];
  /** Shown, but never selected. */
  marksOf?(doc: Doc, selection: string[]): Look[];
  handlesOf?(doc: Doc, selection: string[]): Handle<Doc>[];
  gripsOf?(doc: Doc, selection: string[]): ExtraGrip<Doc>[];
  place(doc: Doc, placements: Placement[]): Doc;
  remove(doc: Doc, keys: string[]): Doc;
  /** Gives the keys of the copies. */
  duplicate(doc: Doc, keys: string[]): { doc: Doc; keys: string[] };
  /** Why a change must not be made, such as a value out of range. `revive` must take all that this lets pass. */
  refusalOf?(doc: Doc): string | undefined;
  /** Ties the loose ends of a change and says what else that took, or refuses it. */
  settle?(doc: Doc, before: Doc): { doc: Doc; remarks: string[] } | { refusal: string };
  /** Why it cannot be tried or downloaded yet. It is kept all the same. */
  faultOf(doc: Doc): string | undefined;
  /** Reads the JSON that was saved in this browser. It throws an `InputError` if it cannot. */
  revive(text: string, name: string): Doc;
  /** Reads the files that the user chose together, or throws an `InputError`. */
  open(files: Upload[]): Promise<Opened<Doc>>;
}
