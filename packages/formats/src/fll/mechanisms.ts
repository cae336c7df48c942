// Our mission models, each with the lines that score it. A robot comes at each from its -y side.
import type { Vec3 } from '@inktrack/geometry';
import type { ModelDraft } from '../scenery.ts';
import type { Fact, MissionDraft } from './sheet.ts';
import { HOMES, rectangle } from './table.ts';

export const MECHANISM_KINDS = ['push', 'deliver', 'fetch', 'lever', 'gate', 'slider', 'lift', 'undisturbed'] as const;
export type MechanismKind = (typeof MECHANISM_KINDS)[number];

export interface Mechanism {
  model: Omit<ModelDraft, 'id' | 'position'>;
  /** Their ids and conditions are made from the model's id. `homes` are zones, by default the usual table's. */
  lines(id: string, homes?: string[]): MissionDraft['lines'];
}

const [RED, YELLOW, GREEN, BLUE, WHITE] = ['#e23b3b', '#ffc21f', '#2fb56b', '#2f6fe0', '#f5f5f0'];
const [WOOD, BARK, STONE, SLATE] = ['#b9834a', '#7a5230', '#a9b2bf', '#566070'];

const box = (position: Vec3, size: Vec3, color: string) => ({ type: 'box', position, size, color }) as const;
const pair = ([x, y, z]: Vec3, size: Vec3, color: string) => [-x, x].map((side) => box([side, y, z], size, color));
const letGo = (thing: string): Fact => ({ type: 'touching', thing, other: 'robot', not: true });

const push: Mechanism = {
  model: {
    name: 'Driftwood',
    bodies: [
      {
        id: 'log',
        name: 'Log',
        grams: 40,
        shapes: [box([0, 0, 0], [96, 40, 44], BARK), ...pair([49, 0, 6], [2, 28, 32], WOOD)],
      },
    ],
    zones: [{ id: 'yard', name: 'Timber yard', color: '#e8b76a', points: rectangle(-100, 110, 100, 230) }],
  },
  lines: (id) => [
    {
      id,
      text: 'The log is wholly in the timber yard',
      points: [0, 20],
      when: [[{ type: 'inside', thing: `${id}.log`, zone: `${id}.yard` }]],
    },
  ],
};

const CRATES = [
  { id: 'water', name: 'Water crate', x: -30, color: BLUE },
  { id: 'food', name: 'Food crate', x: 30, color: GREEN },
];

/** Its crates start wherever the model stands, which should be in a home. */
const deliver: Mechanism = {
  model: {
    name: 'Supplies',
    bodies: CRATES.map(({ id, name, x, color }) => ({
      id,
      name,
      grams: 15,
      shapes: [box([x, 0, 0], [40, 40, 32], color), box([x, 0, 32], [24, 24, 4], WHITE)],
    })),
    zones: [{ id: 'jetty', name: 'Jetty', color: '#c9965a', points: rectangle(-300, 620, -100, 840) }],
  },
  lines: (id) => [
    {
      id,
      text: 'Crates that stand wholly on the jetty, with the robot not touching them',
      points: [0, 15, 30],
      when: CRATES.map((crate) => [
        { type: 'inside', thing: `${id}.${crate.id}`, zone: `${id}.jetty` },
        { type: 'touching', thing: `${id}.${crate.id}`, other: 'floor' },
        letGo(`${id}.${crate.id}`),
      ]),
    },
  ],
};

const fetch: Mechanism = {
  model: {
    name: 'Stray buoy',
    bodies: [
      {
        id: 'buoy',
        name: 'Buoy',
        grams: 15,
        shapes: [
          box([0, 0, 0], [36, 36, 22], RED),
          box([0, 0, 22], [36, 36, 14], WHITE),
          box([0, 0, 36], [20, 20, 8], RED),
        ],
      },
    ],
  },
  lines: (id, homes = HOMES.homes) => [
    {
      id,
      text: 'The buoy is wholly in a home',
      points: [0, 25],
      when: homes.map((zone) => [{ type: 'inside', thing: `${id}.buoy`, zone }]),
    },
  ],
};

const lever: Mechanism = {
  model: {
    name: 'Storm flag',
    fixed: [box([0, 10, 0], [132, 60, 8], STONE), ...pair([58, 0, 8], [12, 24, 64], SLATE)],
    bodies: [
      {
        id: 'lever',
        name: 'Lever',
        grams: 40,
        shapes: [
          box([0, -35, 56], [96, 80, 8], YELLOW),
          box([0, 55, 56], [8, 100, 8], WHITE),
          box([0, 88, 64], [4, 34, 40], RED),
        ],
        joint: { type: 'hinge', axis: 'x', position: [0, 0, 60], limits: [0, 35], friction: 8, balanced: true },
      },
    ],
  },
  lines: (id) => [
    {
      id,
      text: 'The flag is up, with the robot not touching it',
      points: [0, 25],
      when: [[{ type: 'joint', thing: `${id}.lever`, atLeast: 22 }, letGo(id)]],
    },
  ],
};

const gate: Mechanism = {
  model: {
    name: 'Lock gate',
    fixed: [box([-112, 0, 0], [24, 24, 96], SLATE), box([112, 0, 0], [24, 24, 96], SLATE)],
    bodies: [
      {
        id: 'gate',
        name: 'Gate',
        grams: 40,
        shapes: [box([0, 0, 12], [172, 8, 56], BLUE), box([0, 0, 68], [172, 10, 8], WHITE)],
        joint: { type: 'hinge', axis: 'z', position: [-90, 0, 40], limits: [0, 100], friction: 10 },
      },
    ],
  },
  lines: (id) => [
    {
      id,
      text: 'The gate is open',
      points: [0, 20],
      when: [[{ type: 'joint', thing: `${id}.gate`, atLeast: 55 }]],
    },
  ],
};

const slider: Mechanism = {
  model: {
    name: 'Tide gauge',
    fixed: [
      ...pair([60, 60, 0], [12, 150, 16], STONE),
      ...pair([60, 70, 16], [12, 30, 3], GREEN),
      box([0, 141, 0], [132, 12, 48], SLATE),
    ],
    bodies: [
      {
        id: 'float',
        name: 'Float',
        grams: 40,
        shapes: [box([0, 0, 4], [96, 24, 48], WHITE), box([0, 0, 52], [128, 6, 6], RED)],
        joint: { type: 'slider', axis: 'y', position: [0, 0, 28], limits: [0, 120], friction: 0.5 },
      },
    ],
  },
  lines: (id) => [
    {
      id,
      text: 'The float’s pointer',
      points: [0, 10, 25],
      choices: [{ text: 'where it started' }, { text: 'moved, but not over the green' }, { text: 'over the green' }],
      when: [
        [{ type: 'joint', thing: `${id}.float`, atLeast: 20 }],
        [{ type: 'joint', thing: `${id}.float`, atLeast: 55, atMost: 85 }, letGo(id)],
      ],
    },
  ],
};

const lift: Mechanism = {
  model: {
    name: 'Boat lift',
    fixed: [
      box([0, 50, 0], [140, 40, 8], STONE),
      ...pair([62, 50, 8], [12, 16, 170], SLATE),
      box([0, 50, 178], [140, 16, 10], RED),
    ],
    bodies: [
      {
        id: 'cradle',
        name: 'Cradle',
        grams: 30,
        shapes: [
          box([0, 0, 52], [100, 110, 8], YELLOW),
          box([0, 20, 60], [64, 28, 16], WHITE),
          box([6, 20, 76], [24, 18, 14], BLUE),
        ],
        joint: { type: 'slider', axis: 'z', position: [0, 50, 56], limits: [0, 80], friction: 0.15, balanced: true },
      },
    ],
  },
  lines: (id) => [
    {
      id,
      text: 'The boat is lifted clear of the water, with the robot not touching the lift',
      points: [0, 30],
      when: [[{ type: 'raised', thing: `${id}.cradle`, mm: 100 }, letGo(id)]],
    },
  ],
};

const undisturbed: Mechanism = {
  model: {
    name: 'Tern’s nest',
    bodies: [
      {
        id: 'nest',
        name: 'Nest',
        grams: 10,
        shapes: [
          box([0, 0, 0], [32, 32, 8], STONE),
          box([0, 0, 8], [12, 12, 56], BARK),
          box([0, 0, 64], [36, 36, 10], WOOD),
          box([0, 0, 74], [14, 20, 10], WHITE),
        ],
      },
    ],
  },
  lines: (id) => [
    {
      id,
      text: 'The nest has never been disturbed',
      points: [0, 10],
      when: [[{ type: 'unmoved', thing: `${id}.nest`, mm: 5, time: 'always' }]],
    },
  ],
};

export const MECHANISMS: Record<MechanismKind, Mechanism> = {
  push,
  deliver,
  fetch,
  lever,
  gate,
  slider,
  lift,
  undisturbed,
};
