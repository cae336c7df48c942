// GearsBot files of our own making.
import { zipSync } from 'fflate';
import { jsonFile } from './models.ts';

export const QUARTER = Math.PI / 2;

export const part = (type, position = [0, 0, 0], more = {}) => ({
  type,
  position,
  rotation: [0, 0, 0],
  options: null,
  ...more,
});

/** Its track is 12 + 1 + 2 × 0.5 = 14 cm. The body's middle is 7 cm behind the axle, and 3 + 1.5 cm above the floor. */
export const robot = (components = [], more = {}) => ({
  name: 'Beetle',
  bodyWidth: 12,
  bodyHeight: 5,
  bodyLength: 20,
  wheelDiameter: 6,
  wheelWidth: 1,
  wheelToBodyOffset: 0.5,
  bodyEdgeToWheelCenterY: 1,
  bodyEdgeToWheelCenterZ: 3,
  bodyMass: 900,
  components,
  ...more,
});

export const world = (objects = [], more = {}) => ({ worldName: 'custom', options: { wall: false, objects, ...more } });

export const packageOf = (files, name = 'team.zip') => ({
  name,
  bytes: zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [
        path,
        typeof content === 'string' ? new TextEncoder().encode(content) : jsonFile(path, content).bytes,
      ]),
    ),
  ),
});

/** A post with a bar hinged about the vertical, and a flap hinged to the bar's end about the bar's length. */
export const TURNSTILE = {
  type: 'compound',
  position: [99, 99, 99],
  objects: [
    { position: [20, 10, 5], size: [2, 2, 10], rotation: [0, 90, 0] },
    {
      type: 'hinge',
      position: [0, 0, 3],
      objects: [
        {
          type: 'compound',
          objects: [
            { position: [0, 4, 0], size: [1, 10, 1], physicsOptions: { mass: 30 } },
            {
              type: 'hinge',
              position: [0, 5, 0],
              rotation: [90, 0, 0],
              objects: [{ position: [0, -2, 0], size: [1, 4, 1], physicsOptions: 'moveable' }],
            },
          ],
        },
      ],
    },
  ],
};
