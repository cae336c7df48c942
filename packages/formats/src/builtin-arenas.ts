import { atan2Deg, cosDeg, length2, sinDeg, type Vec3 } from '@inktrack/geometry';
import type * as z from 'zod';
import { type Arena, arenaSchema } from './arena.ts';
import { practiceSeason } from './fll/practice-season.ts';
import { LIMITS } from './limits.ts';

type ArenaDraft = Omit<z.input<typeof arenaSchema>, 'format' | 'version'> & { version?: Arena['version'] };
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

/** Light things for a new robot to try itself on: a pallet straight ahead, steel to the right, and crates to the left. */
function yard(): Arena {
  const { size, objects } = walled(2000, 2000);
  const wood = (position: Vec3, sides: Vec3) => ({ type: 'box' as const, position, size: sides, color: '#c98f4e' });
  const pallet = [wood([0, 0, 20], [112, 80, 6]), wood([-50, 0, 0], [12, 80, 20]), wood([50, 0, 0], [12, 80, 20])];
  const things = [0, 1, 2].flatMap((i): ObjectDraft[] => [
    {
      type: 'cylinder',
      name: 'Steel',
      position: [300 + 150 * i, 300, 0],
      size: [32, 32, 24],
      color: '#7d8899',
      grams: 10,
      magnetic: true,
    },
    {
      type: 'box',
      name: 'Crate',
      position: [-300 - 150 * i, 300, 0],
      size: [56, 56, 56],
      color: ['#e5484d', '#30a46c', '#3e63dd'][i],
      grams: 20,
    },
  ]);
  return makeArena({
    name: 'Test yard',
    size,
    objects: [
      ...objects,
      ...things,
      { type: 'sphere', name: 'Ball', position: [0, 700, 0], size: [56, 56, 56], color: '#ff8a1f', grams: 10 },
    ],
    models: [
      {
        id: 'pallet',
        name: 'Pallet',
        position: [0, 330],
        bodies: [{ id: 'pallet', name: 'Pallet', grams: 20, shapes: pallet }],
      },
    ],
    starts: [0, -290, -580, -870].flatMap((y) => [0, 210, -210, 420, -420, 630, -630, 840].map((x) => ({ x, y }))),
    version: 2,
  });
}

/** A line from one end to the other, with a red spot to stop on. The first robot starts on it, and others keep clear. */
function course(name: string, points: [number, number][]): Arena {
  const [[x, y], [aheadX, aheadY]] = points;
  const [endX, endY] = points[points.length - 1];
  const gap = (spot: { x: number; y: number }): number =>
    Math.min(...points.map(([u, v]) => length2(spot.x - u, spot.y - v)));
  const others = Array.from({ length: 56 }, (_, i) => ({ x: 300 * (i % 8) - 1050, y: 300 * Math.floor(i / 8) - 900 }))
    .filter((spot) => length2(spot.x - x, spot.y - y) > 300)
    .sort((a, b) => gap(b) - gap(a));
  return makeArena({
    name,
    ...walled(2800, 2200),
    lines: [
      { color: '#000000', width: 24, points },
      {
        color: '#ff0000',
        width: 140,
        points: [
          [endX - 1, endY],
          [endX + 1, endY],
        ],
      },
    ],
    starts: [{ x, y, heading: atan2Deg(aheadX - x, aheadY - y) }, ...others].slice(0, LIMITS.robots),
  });
}

const bends = (): Arena =>
  course(
    'Line with bends',
    Array.from({ length: 121 }, (_, i) => [-1100 + (2200 * i) / 120, -600 * cosDeg(4.5 * i)]),
  );

const corners = (): Arena =>
  course('Line with corners', [
    [-1100, -800],
    [-1100, 700],
    [-400, 700],
    [-400, -500],
    [200, -800],
    [500, 100],
    [200, 700],
    [1100, 700],
    [1100, -700],
  ]);

/** Each `|` and `-` is a wall. The robot starts at the bottom left, and the green spot is at the top right. */
const MAZE = [
  '+-+-+-+-+-+',
  '|     |   |',
  '+ +-+ + +-+',
  '| |   |   |',
  '+ + +-+-+ +',
  '| |     | |',
  '+ +-+-+ + +',
  '|   | |   |',
  '+-+ + +-+ +',
  '|   |     |',
  '+-+-+-+-+-+',
];

function maze(): Arena {
  const cellMm = 450;
  const at = (index: number): number => (cellMm * (index - (MAZE.length - 1) / 2)) / 2;
  const objects = MAZE.flatMap((row, down) =>
    [...row].flatMap((sign, across): ObjectDraft[] => {
      if (sign !== '-' && sign !== '|') return [];
      return [
        {
          type: 'box',
          position: [at(across), 0 - at(down), 0],
          size: [cellMm + 20, 20, 100],
          heading: sign === '|' ? 90 : 0,
        },
      ];
    }),
  );
  const [near, far] = [at(1), at(MAZE.length - 2)];
  // The other cells hold two robots each, side by side.
  const others = [-100, 100].flatMap((aside) =>
    Array.from({ length: 24 }, (_, i) => ({ x: far - cellMm * (i % 5) + aside, y: far - cellMm * Math.floor(i / 5) })),
  );
  const side = 2 * far + cellMm + 20;
  return makeArena({
    name: 'Maze',
    size: [side, side],
    objects,
    lines: [
      {
        color: '#00c040',
        width: 200,
        points: [
          [far - 1, far],
          [far + 1, far],
        ],
      },
    ],
    starts: [{ x: near, y: near, heading: 90 }, ...others].slice(0, LIMITS.robots),
  });
}

/** Three hills side by side: of 5, 10 and 15 degrees. */
function ramps(): Arena {
  const { size, objects } = walled(2600, 3400);
  const hills = [5, 10, 15].flatMap((degrees, i): ObjectDraft[] => {
    const [x, height] = [750 * (i - 1), Math.round((600 * sinDeg(degrees)) / cosDeg(degrees))];
    const color = ['#8fd694', '#f2c14e', '#f08a5d'][i];
    return [
      { type: 'ramp', position: [x, -400, 0], size: [450, 600, height], color },
      { type: 'box', position: [x, 100, 0], size: [450, 400, height], color },
      { type: 'ramp', position: [x, 600, 0], size: [450, 600, height], heading: 180, color },
    ];
  });
  const starts = [-1050, -1400, 1150, 1500].flatMap((y) =>
    [0, -750, 750, -250, 250, -500, 500, -1000].map((x) => ({ x, y, heading: y > 0 ? 180 : 0 })),
  );
  return makeArena({ name: 'Ramps', size, objects: [...objects, ...hills], starts });
}

function tron(robots: number): Arena {
  const boundary = Math.round(600 * Math.sqrt(robots + 2));
  const side = 2 * boundary + 600;
  return makeArena({ name: 'Tron', size: [side, side], floor: '#0a0e1a', theme: 'glow', boundary });
}

export const SUMO_FLOOR = '#23262e';

function sumo(robots: number): Arena {
  const boundary = Math.round(300 * Math.sqrt(robots + 2));
  const side = 2 * boundary + 600;
  return makeArena({ name: 'Sumo ring', size: [side, side], floor: SUMO_FLOOR, boundary });
}

/** Our FLL season, with further starts between its models for a class that practises on it. */
function tidewatch(robots: number = LIMITS.robots): Arena {
  const season = practiceSeason();
  const row = (y: number, columns: number[]) => columns.map((column) => ({ x: 150 * column, y, heading: 0 }));
  const others = [
    ...row(-40, [-7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7]),
    ...row(-240, [-7, -6, -5, -4, -1, 0, 1, 4, 5, 6, 7]),
    ...row(-440, [-7, -5, 0, 4, 5]),
  ];
  return { ...season, starts: [...season.starts, ...others].slice(0, robots) };
}

/** Each is built for a number of robots. The sizes of Tron's and sumo's follow it. */
export const BUILTIN_ARENAS = {
  blank: () => makeArena({ name: 'Blank floor', ...walled(6000, 6000) }),
  loop,
  bends,
  corners,
  maze,
  ramps,
  playground,
  yard,
  tidewatch,
  tron,
  sumo,
} satisfies Record<string, (robots: number) => Arena>;

export type BuiltinArena = keyof typeof BUILTIN_ARENAS;

export function isBuiltinArena(name: string): name is BuiltinArena {
  return Object.hasOwn(BUILTIN_ARENAS, name);
}
