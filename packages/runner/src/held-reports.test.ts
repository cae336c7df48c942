import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HeldReports, sharedNowMs } from './held-reports.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'hrtime'] }));
afterEach(() => vi.useRealTimers());

function holding() {
  const passed = [];
  const held = new HeldReports((report) => passed.push(report.tick ?? report.type));
  const frame = (tick, inMs) => held.add({ type: 'frame', tick, showAtMs: inMs && sharedNowMs() + inMs });
  return { held, passed, frame };
}

test('a frame that was played ahead waits for its time, and so does all that follows it', () => {
  const { held, passed, frame } = holding();
  frame(5);
  frame(10, 50);
  held.add({ type: 'keyframe' });
  frame(15, 100);
  held.add({ type: 'over' });
  expect(passed).toEqual([5]);
  vi.advanceTimersByTime(49);
  expect(passed).toEqual([5]);
  vi.advanceTimersByTime(1);
  expect(passed).toEqual([5, 10, 'keyframe']);
  vi.advanceTimersByTime(50);
  expect(passed).toEqual([5, 10, 'keyframe', 15, 'over']);
  expect(vi.getTimerCount()).toBe(0);
});

test('once a match is being closed, nothing waits and no timer is left', () => {
  const { held, passed, frame } = holding();
  frame(5, 800);
  held.add({ type: 'recorded' });
  held.hurry();
  frame(10, 850);
  expect([passed, vi.getTimerCount()]).toEqual([[5, 'recorded', 10], 0]);
});
