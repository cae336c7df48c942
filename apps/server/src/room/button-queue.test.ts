import { expect, test } from 'vitest';
import { ButtonQueue } from './button-queue.ts';

/** What reaches the match over 200 frames, with the frame of each. */
function play(act) {
  const delivered = [];
  let frame = 0;
  const queue = new ButtonQueue(({ button, down }) => delivered.push(`${frame} ${down ? '+' : '-'}${button}`));
  act(queue);
  for (frame = 1; frame <= 200; frame++) queue.framePassed();
  return delivered;
}

function click(queue, button) {
  for (const down of [true, false]) queue.change({ button, down });
}

test('clicks that arrive together are spread out, in order', () => {
  expect(play((queue) => ['right', 'right', 'center'].map((button) => click(queue, button)))).toEqual([
    '0 +right',
    '3 -right',
    '5 +right',
    '8 -right',
    '10 +center',
    '13 -center',
  ]);
});

test('two buttons can be held at once, and let go at once', () => {
  const delivered = play((queue) => {
    for (const button of ['left', 'right', 'left']) queue.change({ button, down: true });
    queue.releaseAll();
  });
  expect(delivered).toEqual(['0 +left', '0 +right', '3 -left', '3 -right']);
});

test('a flood of clicks is cut short, and leaves nothing held', () => {
  const delivered = play((queue) => Array.from({ length: 1000 }, () => click(queue, 'left')));
  expect(delivered.length).toBeLessThan(20);
  expect(delivered.at(-1)).toMatch(/-left/);
});
