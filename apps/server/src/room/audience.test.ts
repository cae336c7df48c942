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
  for (let i = 0; i < 10; i++) audience.relayFrame([3]);
  expect(requests).toBe(1);
  slow.backlog = 0;
  audience.relayFrame([4]);
  expect(requests).toBe(2);
  audience.relayKeyframe([104]);
  audience.relayFrame([5]);
  expect([quick.got, slow.got]).toEqual([
    [100, 1, 2, ...Array(10).fill(3), 4, 5],
    [100, 1, 104, 5],
  ]);
});

test('a crowd of latecomers shares a keyframe and the frames since, until that is half a second old', () => {
  let requests = 0;
  const audience = new Audience(() => requests++);
  audience.add(client());
  audience.relayKeyframe([100]);
  const late = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((id) => {
    audience.relayFrame([id]);
    const newcomer = client();
    audience.add(newcomer);
    return newcomer;
  });
  expect(late[2].got).toEqual([100, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect([late[10].got, requests]).toEqual([[], 2]);
});

test('a client that keeps asking to start afresh, but has stopped reading, is sent nothing', () => {
  const audience = new Audience(() => {});
  const greedy = client();
  audience.add(greedy);
  audience.relayKeyframe([100]);
  greedy.backlog = 1e6;
  for (let i = 0; i < 5; i++) audience.restart(greedy);
  audience.relayFrame([1]);
  expect(greedy.got).toEqual([100]);
});
