// Tidewatch, our own season: a harbour before a storm.
import { cosDeg, type Point, sinDeg } from '@inktrack/geometry';
import { arenaSchema, isSeason, type Season } from '../arena.ts';
import { MECHANISMS, type MechanismKind } from './mechanisms.ts';
import type { MissionDraft } from './sheet.ts';
import { bareTable, HOMES, INSPECTION, launchArc, PRECISION, rectangle, TABLE } from './table.ts';

const EDGE = { right: TABLE.mat[0] / 2, near: -TABLE.size[1] / 2, far: TABLE.mat[1] - TABLE.size[1] / 2 };
/** The black line from one side to the other. */
const LANE = { y: -40, from: -960, to: 960 };
const [BLACK, WHITE] = ['#111111', '#ffffff'];

interface Stand {
  kind: MechanismKind;
  id: string;
  position: Point;
  heading?: number;
  /** Of a patch on the lane, and of the line that leads from there to the model. */
  mark?: string;
}

const STANDS: Stand[] = [
  { kind: 'push', id: 'driftwood', position: [-330, -320], heading: 180, mark: '#ff1a1a' },
  { kind: 'deliver', id: 'supplies', position: [1090, -400] },
  { kind: 'fetch', id: 'buoy', position: [330, -330] },
  { kind: 'lever', id: 'flag', position: [-640, 400], mark: '#ff1a1a' },
  { kind: 'gate', id: 'lock', position: [560, 300], mark: '#1a40ff' },
  { kind: 'slider', id: 'gauge', position: [-170, 340], mark: '#00e030' },
  { kind: 'lift', id: 'lift', position: [170, 400], mark: '#ffe600' },
  { kind: 'undisturbed', id: 'west-nest', position: [-420, 260] },
  { kind: 'undisturbed', id: 'east-nest', position: [350, 240] },
];

const rounded = (points: Point[]): Point[] => points.map(([x, y]) => [Math.round(x), Math.round(y)]);

/** A band across the mat, from its near edge up to a wavy line. */
function shore(y: number, phase: number): Point[] {
  const wave = Array.from({ length: 41 }, (_, i): Point => {
    const x = EDGE.right * (1 - i / 20);
    return [x, y + 22 * sinDeg(0.5 * x + phase) + 9 * sinDeg(1.3 * x)];
  });
  return [[-EDGE.right, EDGE.near], [EDGE.right, EDGE.near], ...rounded(wave)];
}

function island([x, y]: Point, radius: number): Point[] {
  return rounded(
    Array.from({ length: 24 }, (_, i): Point => {
      const reach = radius * (1 + 0.12 * sinDeg(45 * i + x));
      return [x + 1.2 * reach * cosDeg(15 * i), y + reach * sinDeg(15 * i)];
    }),
  );
}

function fills(): { color: string; points: Point[] }[] {
  const nests = STANDS.filter(({ kind }) => kind === 'undisturbed');
  return [
    { color: '#8fd0ea', points: rectangle(-EDGE.right, EDGE.near, EDGE.right, EDGE.far) },
    { color: '#b4e3f2', points: shore(330, 40) },
    { color: '#d9f2f7', points: shore(110, 130) },
    { color: '#f6ecd0', points: shore(-170, 0) },
    ...nests.flatMap(({ position }) => [
      { color: '#f6ecd0', points: island(position, 62) },
      { color: '#a5d98f', points: island(position, 42) },
    ]),
    ...[-1, 1].map((side) => ({
      color: WHITE,
      points: [[side * EDGE.right, EDGE.near] satisfies Point, ...launchArc(side)],
    })),
    { color: WHITE, points: rectangle(LANE.from - 30, LANE.y - 40, LANE.to + 30, LANE.y + 40) },
  ];
}

function lines(): { color: string; width: number; points: Point[] }[] {
  const stroke = (color: string, width: number, ...points: Point[]) => ({ color, width, points });
  const marked = STANDS.flatMap(({ position: [x, y], mark }) =>
    mark ? [{ x, y, mark, side: Math.sign(y - LANE.y) }] : [],
  );
  return [
    ...[-1, 1].map((side) => stroke(side < 0 ? '#e23b3b' : '#2f6fe0', 8, ...launchArc(side).slice(1, -1))),
    ...marked.flatMap(({ x, y, side }) => {
      const ends: Point[] = [
        [x, LANE.y + side * 70],
        [x, y - side * 110],
      ];
      return [stroke(WHITE, 70, ...ends), stroke(BLACK, 20, ...ends)];
    }),
    stroke(BLACK, 20, [LANE.from, LANE.y], [LANE.to, LANE.y]),
    ...marked.map(({ x, mark }) => stroke(mark, 24, [x, LANE.y - 30], [x, LANE.y + 30])),
  ];
}

const NAMES: Record<MechanismKind, string> = {
  push: 'Clear the beach',
  deliver: 'Supply the jetty',
  fetch: 'Bring in the buoy',
  lever: 'Raise the storm flag',
  gate: 'Open the lock',
  slider: 'Set the tide gauge',
  lift: 'Lift the boat',
  undisturbed: 'Leave the terns in peace',
};

function missions(): MissionDraft[] {
  const kinds = [...new Set(STANDS.map(({ kind }) => kind))];
  return kinds.map((kind, i) => ({
    id: `m0${i + 1}`,
    name: `M0${i + 1} ${NAMES[kind]}`,
    lines: STANDS.filter((stand) => stand.kind === kind).flatMap(({ id }) =>
      MECHANISMS[kind].lines(id).map((line) => ({ ...line, text: line.text.replace('nest', id.replace('-', ' ')) })),
    ),
  }));
}

export function practiceSeason(): Season {
  const arena = arenaSchema.parse({
    format: 'inktrack-arena',
    version: 2,
    name: 'Tidewatch',
    ...bareTable(),
    fills: fills(),
    lines: lines(),
    models: STANDS.map(({ kind, id, position, heading }) => ({ ...MECHANISMS[kind].model, id, position, heading })),
    game: {
      ...HOMES,
      sheet: {
        format: 'inktrack-sheet',
        version: 1,
        name: 'Tidewatch',
        missions: [INSPECTION, ...missions(), PRECISION],
      },
    },
  });
  if (!isSeason(arena)) throw new TypeError('The practice season has no game.');
  return arena;
}
