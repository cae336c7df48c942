import { type Robot, robotSchema } from './robot.ts';

export function standardRobot(): Robot {
  return robotSchema.parse({
    format: 'inktrack-robot',
    version: 1,
    name: 'Standard',
    parts: [
      { type: 'block', position: [0, -20, 32], size: [88, 144, 32], grams: 200 },
      { type: 'hub', position: [0, -44, 64] },
      { type: 'wheel', port: 'A', mirrored: true, position: [-56, 0, 28], diameter: 56 },
      { type: 'wheel', port: 'B', position: [56, 0, 28], diameter: 56 },
      { type: 'caster', position: [0, -76, 10], diameter: 20 },
      // High enough to clear the foot of a 15 degree ramp.
      { type: 'colorSensor', port: 'C', position: [-20, 80, 26], pitch: -90 },
      { type: 'colorSensor', port: 'D', position: [20, 80, 26], pitch: -90 },
      { type: 'block', position: [0, 60, 40], size: [64, 18, 16], grams: 5, color: '#39404e' },
      { type: 'ultrasonicSensor', port: 'E', position: [0, 76, 60] },
      {
        type: 'hinge',
        port: 'F',
        position: [0, 20, 80],
        limits: [-30, 90],
        parts: [
          { type: 'block', position: [-36, 32, 0], size: [8, 72, 8], grams: 8 },
          { type: 'block', position: [36, 32, 0], size: [8, 72, 8], grams: 8 },
        ],
      },
      { type: 'pen', position: [0, 0, 0] },
    ],
  });
}
