import { expect, test } from 'vitest';
import { compose, rotate, rotationFromAngles } from './pose.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 9));

test('heading turns clockwise, pitch lifts the nose, and roll lowers the right side', () => {
  expect(rotate(rotationFromAngles(90), [0, 1, 0])).toEqual(near([1, 0, 0]));
  expect(rotate(rotationFromAngles(0, 90), [0, 1, 0])).toEqual(near([0, 0, 1]));
  expect(rotate(rotationFromAngles(0, 0, 90), [1, 0, 0])).toEqual(near([0, 0, -1]));
});

test('a part ahead of a robot that faces east lies to its east', () => {
  const robot = { position: [100, 0, 0], rotation: rotationFromAngles(90) };
  expect(compose(robot, { position: [0, 80, 5], rotation: rotationFromAngles(0) }).position).toEqual(near([180, 0, 5]));
});
