import { expect, test } from 'vitest';
import { Transport } from './transport.ts';

/** A match of 10.03 seconds, in which robots go out at 4 and 8 seconds. */
function transportOf(hasMore = false) {
  const transport = new Transport({ hasMore: () => hasMore });
  transport.load({ lastTick: 1003, events: [400, 800].map((tick) => ({ kind: 'out', tick })) });
  return transport;
}
const positionsAfter = (transport, moves) =>
  moves.map((move) => {
    move();
    return transport.position.value;
  });

test('it plays at its speed, stops at the end, and then plays again from the start', () => {
  const transport = transportOf();
  transport.shiftSpeed(2);
  const [second, toggle] = [() => transport.advance(1000), () => transport.toggle()];
  expect(positionsAfter(transport, [second, second, second, toggle, second])).toEqual([400, 800, 1003, 0, 400]);
});

test('at the end of a match that is still on, it waits for more', () => {
  const transport = transportOf(true);
  transport.advance(20_000);
  transport.load({ lastTick: 1400, events: [] });
  transport.advance(1020);
  expect(transport.position.value).toBe(1105);
});

test('steps visit every frame, also a short last one', () => {
  const transport = transportOf();
  transport.seek(997);
  const steps = [1, 1, 1, -1, -1].map((frames) => () => transport.step(frames));
  expect(positionsAfter(transport, steps)).toEqual([1000, 1003, 1003, 1000, 995]);
});

test('skipping to a mark lands two seconds before it', () => {
  const transport = transportOf();
  const skips = [1, 1, 1, -1].map((direction) => () => transport.skipToMark(direction));
  expect(positionsAfter(transport, skips)).toEqual([200, 600, 600, 200]);
});
