// Whatever an importer makes can be saved, opened again and played.
import assert from 'node:assert';
import { packMesh, parseArena, parseRobot } from '@inktrack/formats';
import { type Imported, importFile, isGearsBot } from '@inktrack/importers';
import { type GltfModel, readGltf } from '@inktrack/importers/gltf';
import jpeg from 'jpeg-js';
import { part, robot, TURNSTILE, world } from '../../../packages/importers/src/testing/gearsbot.ts';
import { box, describeModel, glb } from '../../../packages/importers/src/testing/models.ts';
import { mutateBytes } from '../mutate-bytes.ts';
import { JsonMutator } from '../mutate-json.ts';
import { mutateZip, zipOf } from '../mutate-zip.ts';
import { playArena, playRobot } from '../playing.ts';
import type { Target } from '../target.ts';

const SKIN = { name: 'skin.jpg', bytes: jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, 200) }).data };

const MODEL = describeModel(
  [
    { ...box(), material: 0, mode: 4, colors: Array(24).fill(1), uvs: Array(16).fill(0.5) },
    { ...box([2, 1, 0.5]), mode: 5 },
  ],
  {
    scene: 0,
    nodes: [
      { children: [1, 2], scale: [1, 2, 1], translation: [0, 1, 0] },
      { mesh: 0, rotation: [0, 0, 0, 1] },
      { mesh: 0, matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 0, 0, 1] },
    ],
    materials: [{ pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 1], baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ wrapS: 33071, wrapT: 33648 }],
    images: [{ uri: SKIN.name }],
  },
);

const ROBOTS = [
  robot([
    part('ArmActuator', [0, 4, 0], {
      options: { armLength: 9, startAngle: 5, minAngle: -5, maxAngle: 180, mass: 100 },
      components: [part('Pen'), part('ColorSensor')],
    }),
    part('LinearActuator', [0, 4, 0], { options: { degreesPerCm: 90, min: -1, max: 5, width: 2 } }),
    part('WheelActuator', [0, 0, -5], { options: { diameter: 4 }, components: [part('Sphere')] }),
  ]),
  robot([
    ...[
      'UltrasonicSensor',
      'GyroSensor',
      'GPSSensor',
      'TouchSensor',
      'LaserRangeSensor',
      'PaintballLauncherActuator',
    ].map((type) => part(type)),
    part('SwivelActuator', [0, 3, 5], { components: [part('MagnetActuator'), part('Cylinder')] }),
    part('Box', [0, 3, 0], { options: { width: 1, height: 2, depth: 3, color: 'A3CF0D' } }),
  ]),
];

const SHAPES = [
  TURNSTILE,
  { type: 'model', modelURL: 'model.glb', modelScale: 3, color: 'randchoice(f00, 0f0)', position: [30, 0, 0] },
  { type: 'cylinder', position: ['randrange(1, 9)', 20, 2], size: [4, 4], physicsOptions: 'moveable', magnetic: true },
  { type: 'sphere', position: [-20, 0, 2], size: [4], rotationMode: 'degrees', rotation: [0, 10, 20] },
];

const WORLDS = [
  world([], { imageURL: SKIN.name, imageScale: 100, uScale: 2, vScale: 3 }),
  world(SHAPES, { imageURL: SKIN.name, imageScale: 100, groundType: 'box', wall: true, wallHeight: 5 }),
  world(SHAPES, { groundType: 'cylinder', wall: true, wallThickness: 2, startPosXYZ: [1, 2, 3], startRotStr: '10' }),
];

export function gearsbot(): Target<Imported> {
  const mutator = new JsonMutator([...ROBOTS, ...WORLDS]);
  const packaged = zipOf({
    'gearsRobot.json': Buffer.from(JSON.stringify(ROBOTS[0])),
    'meta.json': Buffer.from('{"name":"Beetle","pythonModified":true}'),
    'main.py': Buffer.from('print(1)\n'),
  });
  return {
    make: (dice) => (dice.chance(0.85) ? mutator.text(dice) : mutateZip(dice, packaged)),
    parse(bytes) {
      isGearsBot({ name: 'saved', bytes });
      return importFile({ name: 'saved', bytes }, [SKIN, glb(MODEL)]);
    },
    use: (made) =>
      made.robot
        ? playRobot(parseRobot(JSON.stringify(made.robot), 'its robot'))
        : playArena(parseArena(JSON.stringify(made.arena), 'its arena')),
  };
}

export function gltf(): Target<GltfModel> {
  const inView = { bufferView: 3, byteOffset: 0 };
  const sparse = { count: 1, indices: { ...inView, componentType: 5125 }, values: { ...inView, bufferView: 0 } };
  const accessors = MODEL.json.accessors.map((each: object, i: number) => (i === 0 ? { ...each, sparse } : each));
  const mutator = new JsonMutator([MODEL.json, { ...MODEL.json, accessors }]);
  return {
    make(dice) {
      const kind = dice.below(10);
      if (kind < 7) return glb({ ...MODEL, json: mutator.value(dice) }).bytes;
      if (kind < 9) return glb({ ...MODEL, binary: mutateBytes(dice, MODEL.binary) }).bytes;
      return mutateBytes(dice, glb(MODEL).bytes);
    },
    parse: (bytes) =>
      readGltf({ name: 'model.glb', bytes }, [SKIN], {
        mmPerUnit: 100,
        materials: 'model',
        mostTriangles: bytes.length % 8 === 0 ? 40 : 1000,
      }),
    use({ triangles }) {
      assert(Array.from(triangles.corners).every(Number.isFinite), 'A corner is not finite');
      const shape = { type: 'mesh', mesh: 'model', size: [100, 100, 100] };
      const objects = [
        { ...shape, position: [0, 150, 0] },
        { ...shape, position: [300, 0, 0], grams: 50 },
      ];
      const meshes = [packMesh('model', triangles).mesh];
      const file = { format: 'inktrack-arena', version: 2, name: 'Model', size: [1000, 1000], meshes, objects };
      return playArena(parseArena(JSON.stringify(file), 'its arena'));
    },
  };
}
