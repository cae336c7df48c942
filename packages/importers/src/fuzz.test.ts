import { InputError, parseArena, parseRobot } from '@inktrack/formats';
import { seededRandom } from '@inktrack/geometry';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { readGltf } from './gltf/index.ts';
import { importFile, isGearsBot } from './index.ts';
import { packageOf, part, robot, TURNSTILE, world } from './testing/gearsbot.ts';
import { box, describeModel, glb, jsonFile } from './testing/models.ts';

const ROUNDS = 100;
const ODD = [
  null,
  undefined,
  true,
  0,
  -1,
  1,
  2,
  0.5,
  1e-9,
  9e6,
  1e300,
  '',
  'x',
  '__proto__',
  'constructor',
  'compound',
  'hinge',
  'randchoice(,[)',
  'shuffleA9()',
  'data:,',
  [],
  [[]],
  {},
  [{}],
];

const ROBOT = robot([
  part('ArmActuator', [0, 4, 0], {
    options: { armLength: 9, startAngle: 5 },
    components: [part('Pen'), part('ColorSensor')],
  }),
  part('LinearActuator', [0, 4, 0], { options: { degreesPerCm: 90, min: -1, width: 2 } }),
  part('WheelActuator', [0, 0, -5], { options: { diameter: 4 }, components: [part('Sphere')] }),
]);
const WORLD = world(
  [TURNSTILE, { type: 'model', modelURL: 'model.glb', modelScale: 3, color: 'randchoice(f00, 0f0)' }],
  {
    imageURL: 'skin.png',
    imageScale: 100,
    groundType: 'box',
    wall: true,
    wallHeight: 5,
    startPosXYZ: [1, 2, 3],
    startRotStr: '10',
  },
);
const SKIN = { name: 'skin.png', bytes: encode({ width: 4, height: 4, channels: 1, data: new Uint8Array(16) }) };
const MODEL = describeModel([{ ...box(), material: 0, mode: 4, colors: Array(24).fill(1), uvs: Array(16).fill(0.5) }], {
  nodes: [
    { children: [1], scale: [1, 2, 1] },
    { mesh: 0, rotation: [0, 0, 0, 1] },
  ],
  materials: [{ pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 1], baseColorTexture: { index: 0 } } }],
  textures: [{ source: 0, sampler: 0 }],
  images: [{ uri: 'skin.png' }],
});

const random = seededRandom(8);
const pick = (items) => items[Math.floor(random() * items.length)];
const placesIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

function withOddValues(content) {
  const copy = structuredClone(content);
  for (let changes = pick([1, 1, 3]); changes > 0; changes--) {
    const [holder, key] = pick(placesIn(copy));
    holder[key] = structuredClone(random() < 0.8 ? pick(ODD) : pick(placesIn(content))[0]);
  }
  return copy;
}

function withOddBytes({ name, bytes }) {
  const copy = Uint8Array.from(bytes);
  for (let changes = pick([1, 4]); changes > 0; changes--) copy[Math.floor(random() * copy.length)] = 256 * random();
  return { name, bytes: random() < 0.2 ? copy.subarray(0, random() * copy.length) : copy };
}

async function importAndReopen(file, assets = [SKIN, glb(MODEL)]) {
  isGearsBot(file);
  const { robot, arena } = await importFile(file, assets);
  const reopened = robot ? parseRobot(JSON.stringify(robot), 'robot') : parseArena(JSON.stringify(arena), 'arena');
  expect(reopened).toEqual(robot ?? arena);
}

async function readModel(file) {
  const { triangles } = await readGltf(file, [SKIN], {
    mmPerUnit: 100,
    materials: 'model',
    mostTriangles: pick([8, 100]),
  });
  expect([...triangles.corners].every(Number.isFinite)).toBe(true);
  expect(3 * Math.max(...triangles.indices)).toBeLessThan(triangles.corners.length);
}

test.each([
  ['robot', () => importAndReopen(jsonFile('a.json', withOddValues(ROBOT)))],
  ['world', () => importAndReopen(jsonFile('a.json', withOddValues(WORLD)))],
  ['image', () => importAndReopen(jsonFile('a.json', WORLD), [withOddBytes(SKIN)])],
  ['package', () => importAndReopen(withOddBytes(packageOf({ 'gearsRobot.json': ROBOT, 'main.py': 'print(1)' })))],
  [
    'model',
    () => readModel(random() < 0.7 ? glb({ ...MODEL, json: withOddValues(MODEL.json) }) : withOddBytes(glb(MODEL))),
  ],
])('a mangled %s gives a result or an InputError, and nothing else', async (_, attempt) => {
  let results = 0;
  for (let round = 0; round < ROUNDS; round++)
    try {
      await attempt();
      results++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  expect(results).toBeGreaterThan(0);
});
