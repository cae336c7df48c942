import { FLOOR_SURFACE, type PaintedLine } from '@inktrack/formats';
import { rgbFromHex } from '@inktrack/geometry';
import { InkIndex } from './ink-index.ts';
import { Segment } from './segment.ts';
import { Shapes } from './shapes.ts';

/** The lines painted on the floor. Colour sensors see them, but they are not ink: nobody scans or crashes into them. */
export function indexPaint(lines: PaintedLine[]): InkIndex {
  const shapes = new Shapes();
  const index = new InkIndex(shapes);
  let order = 0;
  for (const { color, width, points } of lines) {
    const style = { pen: undefined, surface: FLOOR_SURFACE, color: rgbFromHex(color) };
    for (let i = 1; i < points.length; i++) {
      const segment = new Segment(order++, style, ...points[i - 1], width / 2);
      [segment.bx, segment.by] = points[i];
      shapes.measure(segment);
      index.fileWhole(segment);
    }
  }
  return index;
}
