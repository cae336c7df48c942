import { expect, test } from 'vitest';
import { Audience } from './audience.ts';

function client() {
  const connection = {
    got: [],
    backlog: 0,
    send: (_, [id]) => connection.got.push(id),
    backlogBytes: () => connection.backlog,
  };
  return connection;
}

test('a slow client is sent nothing while it lags, and then starts afresh from a keyframe', () => {
  let requests = 0;
  const audience = new Audience(() => requests++);
  const [quick, slow] = [client(), client()];
  audience.add(quick);
  audience.add(slow);
  audience.relayKeyframe([100]);
  audience.relayFrame([1]);
  slow.backlog = 1e6;
  audience.relayFrame([2]);
  slow.backlog = 10;
  audience.relayFrame([3]);
  expect(requests).toBe(1);
  slow.backlog = 0;
  audience.relayFrame([4]);
  expect(requests).toBe(2);
  audience.relayKeyframe([104]);
  audience.relayFrame([5]);
  expect([quick.got, slow.got]).toEqual([
    [100, 1, 2, 3, 4, 5],
    [100, 1, 104, 5],
  ]);
});
