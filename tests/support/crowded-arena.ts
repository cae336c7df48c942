import { makeArena, packMesh, trianglesOf } from '@inktrack/formats';

const TYPES = ['box', 'ramp', 'cylinder', 'sphere', 'mesh'];
const COLORS = ['#e5484d', '#30a46c', '#3e63dd', '#f2c14e', '#9aa5b8', '#8f7bff', '#ff8a1f'];

/** A little over 2,000 objects of every kind, 100 of which move. The middle is clear. */
export function crowdedArena() {
  const ball = { type: 'sphere', position: [0, 0, 0], size: [50, 50, 50], heading: 0, color: '#000000' };
  const { mesh } = packMesh('ball', trianglesOf(ball));
  const objects = Array.from({ length: 1200 }, (_, i) => ({
    type: TYPES[i % TYPES.length],
    ...(TYPES[i % TYPES.length] === 'mesh' && { mesh: 'ball' }),
    position: [130 * (i % 40) - 2600, 400 + 80 * Math.floor(i / 40), 0],
    size: [30 + (i % 23), 30 + (i % 17), 20 + (i % 31)],
    heading: (7 * i) % 360,
    color: COLORS[i % COLORS.length],
    ...(i % 12 === 0 && { grams: 20 }),
  }));
  const brick = { type: 'box', size: [8, 8, 8] };
  const curve = (y) => ({ start: [-2000, y], segments: [{ type: 'arc', through: [0, y - 300], to: [2000, y] }] });
  const builds = [
    ...[-500, -700].map((y) => ({ type: 'wall', path: curve(y) })),
    { type: 'line', path: curve(-200) },
    {
      type: 'deck',
      points: [
        [1000, -2000],
        [2000, -2000],
        [2000, -1400],
        [1000, -1600],
      ],
      height: 200,
    },
    { type: 'gate', id: 'gate', position: [-1500, -1500, 0], size: [200, 100] },
    { type: 'row', object: { ...brick, position: [-2500, -2500, 0] }, count: 400, offset: [12, 0, 0] },
    { type: 'cover', object: { ...brick, position: [0, 0, 0] }, target: 'plate', spacing: 20 },
  ];
  const plate = { type: 'box', id: 'plate', position: [0, -1800, 0], size: [400, 400, 20] };
  return makeArena({
    version: 2,
    name: 'Crowded',
    size: [6000, 6000],
    meshes: [mesh],
    objects: [...objects, plate],
    builds,
  });
}
