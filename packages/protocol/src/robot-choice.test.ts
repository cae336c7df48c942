import { expect, test } from 'vitest';
import { correctedPlan, correctionsFor } from './robot-choice.ts';

const FOUND = {
  hub: 'prime',
  top: 'z',
  front: 'x',
  left: { port: 'A', mirrored: true },
  right: { port: 'B', mirrored: false },
  wheelMotor: 'medium',
  diameter: 56,
  track: 112,
  gearRatio: 1,
  devices: [
    { kind: 'motor', port: 'C', reach: 90, motor: 'small' },
    { kind: 'colorSensor', port: 'D', side: 'left' },
  ],
};

test('what was not corrected follows the program', () => {
  expect(correctedPlan({ ...FOUND, diameter: 88 }, { track: 130 })).toEqual({ ...FOUND, diameter: 88, track: 130 });
});

test('a motor that turns out not to be a wheel becomes an attachment', () => {
  expect(correctedPlan(FOUND, { wheelPorts: { left: 'C', right: 'B' } })).toMatchObject({
    left: { port: 'C', mirrored: true },
    devices: [{ kind: 'motor', port: 'A' }, { port: 'D' }],
  });
});

test('a saved plan comes back whole, whatever the program asks for', () => {
  const saved = { ...FOUND, hub: 'ev3', top: 'y', left: { port: 'D', mirrored: false }, track: 90, devices: [] };
  expect(correctedPlan(FOUND, correctionsFor(saved))).toEqual(saved);
});
