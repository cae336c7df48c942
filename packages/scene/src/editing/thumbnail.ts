import { dot, rotate, rotationFromAngles, unit, type Vec3 } from '@inktrack/geometry';
import { bake, boundsOfPoints, type Look } from './looks.ts';

const VIEW = rotationFromAngles(-130, -24);
const [RIGHT, AHEAD, UP] = [rotate(VIEW, [1, 0, 0]), rotate(VIEW, [0, 1, 0]), rotate(VIEW, [0, 0, 1])];
const LAMP = unit([0.3, 0.6, 1]);

/** A small picture of a look's solids and parts. It needs no WebGL context, of which a page gets only a few. */
export function thumbnailOf(look: Look, width: number, height: number): ImageData {
  const image = new ImageData(width, height);
  const { positions, normals, colors } = bake(look).solid ?? {};
  if (!positions || !normals || !colors) return image;
  const triple = (all: Float32Array, i: number): Vec3 => [all[3 * i], all[3 * i + 1], all[3 * i + 2]];
  const seen = Array.from({ length: positions.length / 3 }, (_, i): Vec3 => {
    const point = triple(positions, i);
    return [dot(point, RIGHT), -dot(point, UP), dot(point, AHEAD)];
  });
  const { least, most } = boundsOfPoints(seen);
  const zoom = 0.96 * Math.min(width / (most[0] - least[0]), height / (most[1] - least[1]));
  const [left, top] = [width, height].map((side, axis) => side / 2 - (zoom * (least[axis] + most[axis])) / 2);
  const depths = new Float32Array(width * height).fill(Infinity);
  for (let i = 0; i < seen.length; i += 3) {
    const [a, b, c] = seen.slice(i, i + 3).map(([x, y, depth]): Vec3 => [left + zoom * x, top + zoom * y, depth]);
    const light = 255 * (0.68 + 0.34 * dot(triple(normals, i), LAMP));
    const rgba = [light * colors[4 * i], light * colors[4 * i + 1], light * colors[4 * i + 2], 255];
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    const box = boundsOfPoints([a, b, c]);
    for (let y = Math.ceil(box.least[1]); y <= box.most[1]; y++)
      for (let x = Math.ceil(box.least[0]); x <= box.most[0]; x++) {
        const u = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
        const v = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
        const depth = a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]);
        if (!(u >= 0 && v >= 0 && u + v <= 1 && depth < depths[y * width + x])) continue;
        depths[y * width + x] = depth;
        image.data.set(rgba, 4 * (y * width + x));
      }
  }
  return image;
}
