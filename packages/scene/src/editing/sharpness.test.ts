import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Sharpness } from './sharpness.ts';

let nowMs = 0;
let requested = [];
beforeEach(() => {
  requested = [];
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
  vi.stubGlobal('devicePixelRatio', 1);
  vi.stubGlobal('requestAnimationFrame', (callback) => requested.push(callback));
});
afterEach(() => vi.unstubAllGlobals());

/** A view whose full picture holds the page up for this long. It notes the share of the width that each picture has. */
function viewOf(fullMs) {
  let scaling = 1;
  let busyMs = 0;
  const pictures = [];
  const engine = { getHardwareScalingLevel: () => scaling, setHardwareScalingLevel: (level) => (scaling = level) };
  const draw = () => {
    sharpness.prepare();
    pictures.push(Number((1 / scaling).toFixed(2)));
    busyMs = fullMs / scaling ** 2;
  };
  const sharpness = new Sharpness(engine, { clientWidth: 1600, clientHeight: 900 }, false, draw);
  const pass = (ms, drawsEvery = Infinity) => {
    for (let frame = 1, endMs = nowMs + ms; nowMs < endMs; frame++) {
      nowMs += Math.max(16, busyMs);
      busyMs = 0;
      for (const callback of requested.splice(0)) callback();
      if (frame % drawsEvery === 0) draw();
    }
  };
  return { pictures, pass };
}

test('on a slow GPU a drag gets coarser until it keeps up, and one sharp picture follows it', () => {
  const { pictures, pass } = viewOf(120);
  pass(10_000, 1);
  expect([...new Set(pictures.splice(0))]).toEqual([1, 0.7, 0.5]);
  pass(5000);
  expect([pictures.splice(0), requested]).toEqual([[1], []]);
  pass(1000, 1);
  expect(pictures.slice(0, 3)).toEqual([1, 0.5, 0.5]);
});

test('a hand that moves slowly is not taken for a slow GPU', () => {
  const { pictures, pass } = viewOf(5);
  pass(10_000, 8);
  expect([...new Set(pictures.splice(0))]).toEqual([1]);
  pass(5000);
  expect([pictures, requested]).toEqual([[], []]);
});
