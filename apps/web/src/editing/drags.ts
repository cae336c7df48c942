// What pulling a gizmo, dragging an item or pressing an arrow key does to the selection.
import { add, rotate, scale, subtract, transform, type Vec3 } from '@inktrack/geometry';
import { type Bounds, joinBounds, type Look } from '@inktrack/scene/editing';
import { editingText } from '../text/editing.ts';
import type { Editor } from './editor.ts';
import {
  AXES,
  AXIS_COLORS,
  boundsOfItem,
  canMove,
  canResize,
  canTurn,
  moved,
  pivotOf,
  resized,
  turned,
  withCarried,
} from './moves.ts';
import type { Dragged, ExtraGrip, Item, Placement } from './rules.ts';
import { type Alignment, alignment, neighboursOf, rounded, type Snap } from './snapping.ts';

const PIXELS = { reach: 7, neighbour: 120 };
const GUIDE = '#e0218a';
const NAMES = ['x', 'y', 'z'];

/** The outline of the plane in which two things meet. */
function guideOf(moving: Bounds, { other, at }: Alignment, axis: number): Vec3[] {
  const { least, most } = joinBounds([moving, other]);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const corner = (a: Vec3, b: Vec3): Vec3 =>
    add(scale(AXES[axis], at), add(scale(AXES[u], a[u]), scale(AXES[v], b[v])));
  return [corner(least, least), corner(most, least), corner(most, most), corner(least, most), corner(least, least)];
}

const guidesOf = (outlines: Vec3[][]): Look => ({ wires: outlines.map((points) => ({ points, color: GUIDE })) });
const shifted = ({ least, most }: Bounds, by: Vec3): Bounds => ({ least: add(least, by), most: add(most, by) });

/** All that a drag needs of the moment when it began. */
function beginning<Doc>(editor: Editor<Doc>, mmPerPixel: number) {
  const [doc, all, items] = [editor.doc.value, editor.items.value, editor.selected.value];
  const carried = withCarried(all, editor.selection.value);
  const others = all.filter(({ key }) => !carried.has(key)).map(boundsOfItem);
  const align = (moving: Bounds, wanted: Vec3, axis: number): Alignment | undefined => {
    const there = shifted(moving, wanted);
    const floor: Bounds = { least: [there.least[0], there.least[1], 0], most: [there.most[0], there.most[1], 0] };
    const near = neighboursOf(there, others, axis, PIXELS.neighbour * mmPerPixel);
    return alignment(moving, wanted[axis], axis, axis === 2 ? [floor, ...near] : near, PIXELS.reach * mmPerPixel);
  };
  return { items, align, place: (placements: Placement[]) => editor.rules.place(doc, placements) };
}

/** Moves the selection along some of the world's axes. */
export function beginMove<Doc>(editor: Editor<Doc>, axes: number[], mmPerPixel: number) {
  const { items, align, place } = beginning(editor, mmPerPixel);
  const [pivot, bounds] = [pivotOf(items), joinBounds(items.map(boundsOfItem))];
  return (wanted: Vec3, snap: Snap): Dragged<Doc> => {
    const offset: Vec3 = [0, 0, 0];
    const found = axes.map((axis) => (snap.toObjects ? align(bounds, wanted, axis) : undefined));
    for (const [i, axis] of axes.entries())
      offset[axis] = found[i]?.shift ?? rounded(pivot[axis] + wanted[axis], snap.step) - pivot[axis];
    return {
      doc: place(moved(items, offset)),
      words: axes.map((axis) => editingText.moved(NAMES[axis], pivot[axis] + offset[axis], offset[axis])).join('\n'),
      guides: guidesOf(found.flatMap((each, i) => (each ? [guideOf(shifted(bounds, offset), each, axes[i])] : []))),
    };
  };
}

function beginTurn<Doc>(editor: Editor<Doc>, axis: number) {
  const [doc, items] = [editor.doc.value, editor.selected.value];
  return (amount: number, snap: Snap): Dragged<Doc> => {
    const degrees = rounded(amount, snap.angle);
    // A heading counts clockwise.
    const words = editingText.turned(axis === 2 ? -degrees : degrees);
    return { doc: degrees === 0 ? doc : editor.rules.place(doc, turned(items, axis, degrees)), words };
  };
}

function faceOf({ pose, box }: Item, axis: number, sign: number): { at: Vec3; axis: Vec3 } {
  const { centre, size } = box ?? { centre: AXES[0], size: AXES[0] };
  const outwards = scale(AXES[axis], sign);
  return { at: transform(pose, add(centre, scale(outwards, size[axis] / 2))), axis: rotate(pose.rotation, outwards) };
}

function beginResize<Doc>(editor: Editor<Doc>, axis: number, sign: number, mmPerPixel: number) {
  const { items, align, place } = beginning(editor, mmPerPixel);
  const [item] = items;
  const [face, length] = [faceOf(item, axis, sign), item.box?.size[axis] ?? 0];
  // Only a face that is square to the world can lie on another's.
  const along = face.axis.findIndex((share) => Math.abs(share) > 0.9999);
  const { least, most } = boundsOfItem(item);
  const flat = (point: Vec3): Vec3 => subtract(point, scale(AXES[along], point[along] - face.at[along]));
  return (amount: number, snap: Snap): Dragged<Doc> => {
    const bounds = snap.toObjects && along >= 0 ? { least: flat(least), most: flat(most) } : undefined;
    const found = bounds && align(bounds, scale(face.axis, amount), along);
    const wanted = found ? length + found.shift * face.axis[along] : rounded(length + amount, snap.step);
    const placements = resized(item, axis, sign, wanted > 0 ? wanted : Math.min(length, snap.step));
    return {
      doc: place(placements),
      words: editingText.size(placements[0].size ?? []),
      guides: found && guidesOf([guideOf(bounds, found, along)]),
    };
  };
}

/** The gizmos of the tool in use. */
export function toolGrips<Doc>(editor: Editor<Doc>, mmPerPixel: (at: Vec3) => number): ExtraGrip<Doc>[] {
  const [items, tool] = [editor.selected.value, editor.tool.value];
  const at = pivotOf(items);
  return [0, 1, 2].flatMap((axis): ExtraGrip<Doc>[] => {
    const common = {
      key: `${tool}-${NAMES[axis]}`,
      label: NAMES[axis],
      color: AXIS_COLORS[axis],
      at,
      axis: AXES[axis],
    };
    if (tool === 'move' && canMove(items, axis)) {
      const begin = () => {
        const move = beginMove(editor, [axis], mmPerPixel(at));
        return { move: (amount: number, snap: Snap) => move(scale(AXES[axis], amount), snap) };
      };
      return [{ ...common, kind: 'arrow', begin }];
    }
    if (tool === 'turn' && canTurn(items, axis))
      return [{ ...common, kind: 'ring', begin: () => ({ move: beginTurn(editor, axis) }) }];
    if (tool !== 'resize' || !canResize(items, axis)) return [];
    return [1, -1].map((sign) => ({
      ...common,
      ...faceOf(items[0], axis, sign),
      key: sign > 0 ? common.key : `${common.key}-back`,
      kind: 'knob',
      begin: () => ({ move: beginResize(editor, axis, sign, mmPerPixel(at)) }),
    }));
  });
}

/** One step of the tool in use. Left and right turn about z, as that is the turn most often wanted. */
export function nudge<Doc>(editor: Editor<Doc>, axis: number, sign: number): void {
  const [items, tool, { step, angle }] = [editor.selected.value, editor.tool.value, editor.snap.value];
  const [mm, about] = [sign * (step || 1), (axis + 2) % 3];
  let placements: Placement[] = [];
  if (tool === 'move' && canMove(items, axis)) placements = moved(items, scale(AXES[axis], mm));
  if (tool === 'turn' && canTurn(items, about))
    placements = turned(items, about, (about === 2 ? -sign : sign) * (angle || 1));
  if (tool === 'resize' && canResize(items, axis))
    placements = resized(items[0], axis, 0, (items[0].box?.size[axis] ?? 0) + mm);
  if (placements.length > 0)
    editor.apply(editor.rules.place(editor.doc.value, placements), { run: `${tool} ${editor.selection.value}` });
}
