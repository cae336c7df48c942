import { PENDING } from '@inktrack/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findBlobs } from './blobs.ts';
import { CallQueue } from './call-queue.ts';

function pictureWith(...boxes) {
  const rgba = new Uint8ClampedArray(4 * 100 * 100).fill(255);
  for (const { x, y, width, height, color } of boxes)
    for (let i = 0; i < width * height; i++) rgba.set(color, 4 * (100 * (y + Math.floor(i / width)) + x + (i % width)));
  return rgba;
}
const RED = [340, 20, 50, 100, 30, 100];

test('a patch of colour is one blob, with its size, middle and box', () => {
  const span = fc.tuple(fc.nat(99), fc.nat(99)).map(([a, b]) => [Math.min(a, b), Math.abs(a - b) + 1]);
  fc.assert(
    fc.property(span, span, fc.constantFrom([200, 0, 30], [200, 30, 0]), ([x, width], [y, height], color) => {
      expect(findBlobs(pictureWith({ x, y, width, height, color }), RED, 1)).toEqual([
        { pixels: width * height, cx: x + (width - 1) / 2, cy: y + (height - 1) / 2, x, y, width, height },
      ]);
    }),
    { numRuns: 30 },
  );
});

test('blobs come largest first, leave out specks and other colours, and do not join around the edge', () => {
  const red = [255, 0, 0];
  const picture = pictureWith(
    { x: 96, y: 10, width: 4, height: 4, color: red },
    { x: 0, y: 10, width: 5, height: 5, color: red },
    { x: 50, y: 50, width: 3, height: 3, color: red },
    { x: 20, y: 60, width: 30, height: 30, color: [0, 0, 255] },
  );
  expect(findBlobs(picture, RED, 10).map(({ pixels }) => pixels)).toEqual([25, 16]);
  expect(findBlobs(picture, [230, 250, 50, 100, 0, 100], 10)).toMatchObject([{ pixels: 900 }]);
});

const call = (name, ...values) => ({ name, values });

test('a question is sent once, again if the answer is "not yet", and is answered for every thread that waits on it', () => {
  const queue = new CallQueue();
  const done = call('base.awaitDone', 0);
  const tick = () => {
    queue.beforeTick();
    return [queue.ask(done), queue.ask(done)];
  };
  expect([tick(), tick(), queue.takeBatch(), tick(), queue.takeBatch()]).toEqual([
    [PENDING, PENDING],
    [PENDING, PENDING],
    [done],
    [PENDING, PENDING],
    [],
  ]);
  queue.hear([null]);
  expect(queue.takeBatch()).toEqual([done]);
  queue.hear([7]);
  expect([tick(), tick()]).toEqual([
    [7, 7],
    [PENDING, PENDING],
  ]);
});

test('only the latest steering of each motor is sent, but none moves past another command', () => {
  const queue = new CallQueue();
  queue.tell(call('motor.run', 0, 1));
  queue.ask(call('motor.resetAngle', 0, 0));
  for (const speed of [2, 3]) for (const port of [0, 1]) queue.tell(call('motor.run', port, speed));
  expect(queue.takeBatch()).toEqual([
    call('motor.run', 0, 1),
    call('motor.resetAngle', 0, 0),
    call('motor.run', 0, 3),
    call('motor.run', 1, 3),
  ]);
});
