import { atan2Deg, cosDeg, sinDeg } from '@inktrack/geometry';
import type * as z from 'zod';
import { type Arena, arenaSchema } from './arena.ts';
import { LIMITS } from './limits.ts';

type ArenaDraft = Omit<z.input<typeof arenaSchema>, 'format' | 'version'>;
type ObjectDraft = NonNullable<ArenaDraft['objects']>[number];

export function makeArena(draft: ArenaDraft): Arena {
  return arenaSchema.parse({ format: 'inktrack-arena', version: 1, ...draft });
}

/** A floor of this size, with walls standing just outside it. */
function walled(width: number, depth: number): { size: [number, number]; objects: ObjectDraft[] } {
  const thickness = 40;
  const height = 80;
  const objects = [-1, 1].flatMap((side): ObjectDraft[] => [
    { type: 'box', position: [(side * (width + thickness)) / 2, 0, 0], size: [thickness, depth, height] },
    {
      type: 'box',
      position: [0, (side * (depth + thickness)) / 2, 0],
      size: [width + 2 * thickness, thickness, height],
    },
  ]);
  return { size: [width, depth], objects };
}

function loop(): Arena {
  const point = (degrees: number): [number, number] => {
    const radius = 1200 + 160 * cosDeg(3 * degrees);
    return [radius * cosDeg(degrees), radius * sinDeg(degrees)];
  };
  const starts = Array.from({ length: LIMITS.robots }, (_, i) => {
    // Reversing the number's five bits puts each start in the middle of a widest gap, so few robots start far apart.
    const place = [16, 8, 4, 2, 1].reduce((sum, worth, bit) => sum + ((i >> bit) & 1) * worth, 0);
    const degrees = (360 * place) / LIMITS.robots;
    const [[x, y], [aheadX, aheadY]] = [point(degrees), point(degrees + 2)];
    return { x, y, heading: atan2Deg(aheadX - x, aheadY - y) };
  });
  const points = Array.from({ length: 181 }, (_, i) => point(2 * i));
  return makeArena({
    name: 'Line loop',
    ...walled(3400, 3400),
    lines: [{ color: '#000000', width: 24, points }],
    starts,
  });
}

function playground(): Arena {
  const { size, objects } = walled(4000, 4000);
  const bridge: ObjectDraft[] = [
    { type: 'ramp', position: [-700, 1000, 0], size: [400, 800, 160], heading: 90, color: '#f2c14e' },
    { type: 'box', position: [0, 1000, 144], size: [600, 400, 16], color: '#f7dc94' },
    { type: 'ramp', position: [700, 1000, 0], size: [400, 800, 160], heading: -90, color: '#f2c14e' },
  ];
  const crates = ['#e5484d', '#30a46c', '#3e63dd'].map(
    (color, i): ObjectDraft => ({
      type: 'box',
      position: [400 * (i - 1), 450, 0],
      size: [80, 80, 80],
      color,
      grams: 60,
    }),
  );
  return makeArena({ name: 'Playground', size, objects: [...objects, ...bridge, ...crates] });
}

function tron(robots: number): Arena {
  const boundary = Math.round(600 * Math.sqrt(robots + 2));
  const side = 2 * boundary + 600;
  return makeArena({ name: 'Tron', size: [side, side], floor: '#0a0e1a', theme: 'glow', boundary });
}

/** Each is built for a number of robots; only Tron's size follows it. */
export const BUILTIN_ARENAS = {
  blank: () => makeArena({ name: 'Blank floor', ...walled(6000, 6000) }),
  loop,
  playground,
  tron,
} satisfies Record<string, (robots: number) => Arena>;

export type BuiltinArena = keyof typeof BUILTIN_ARENAS;

export function isBuiltinArena(name: string): name is BuiltinArena {
  return Object.hasOwn(BUILTIN_ARENAS, name);
}
