import { expect, test } from 'vitest';
import { run } from './testing/run.ts';

const PRELUDE = 'import gc, time\nfrom queue import Queue\nfrom threading import *\n';

test('threads wait side by side, each deep in its own calls', () => {
  const source = `def nap(name, depth, ms):
    if depth: return nap(name, depth - 1, ms)
    try: time.sleep_ms(ms)
    finally: print(name)
threads = [Thread(target=nap, args=(name, depth, ms)) for name, depth, ms in (("c", 9, 900), ("a", 3, 300), ("b", 20, 600))]
for thread in threads: thread.start()
for thread in threads: thread.join()`;
  const { output, ticks } = run(PRELUDE + source);
  expect(output).toBe('a\nb\nc\n');
  expect(ticks).toBeLessThan(110);
});

test('a loop that never waits lets other threads run', () => {
  const source = 'flag = []\nTimer(0.1, flag.append, (1,)).start()\nwhile not flag: pass\nprint("seen")';
  expect(run(PRELUDE + source)).toMatchObject({ status: 'done', output: 'seen\n' });
});

test('collecting garbage keeps what only a waiting thread holds, and a lock keeps a count right', () => {
  const source = `lock, total, results = Lock(), 0, Queue()
def work(name):
    global total
    mine = [name + str(i) for i in range(50)]
    for i in range(100):
        with lock:
            before = total
            junk = {str(n): [n] * 9 for n in range(9)}
            total = before + 1
        if i % 20 == 0: gc.collect()
    results.put("".join(mine) == "".join(name + str(i) for i in range(50)))
for name in "abcd": Thread(target=work, args=(name,)).start()
print([results.get() for _ in range(4)], total)`;
  const first = run(PRELUDE + source, { ticks: 50_000 });
  expect(first).toMatchObject({ error: null, output: '[True, True, True, True] 400\n' });
  expect(run(PRELUDE + source, { ticks: 50_000 })).toEqual(first);
});

test('an error ends its own thread alone, and is printed', () => {
  const { status, output } = run(
    `${PRELUDE}thread = Thread(target=lambda: 1 / 0)\nthread.start()\nthread.join()\nprint("on")`,
  );
  expect(status).toBe('done');
  expect(output).toMatch(
    /^Unhandled exception in a thread:\nTraceback.*\n {2}File "main.py", line 4.*\nZeroDivisionError.*\non\n$/,
  );
});

test('ten run at once, and ended ones make room', () => {
  const source = `for _ in range(30):
    thread = Thread(target=time.sleep_ms, args=(10,))
    thread.start()
    thread.join()
while True: Thread(target=time.sleep, args=(60,)).start(); print(active_count(), end=" ")`;
  const { output, error } = run(PRELUDE + source);
  expect([output, error.split('\n').at(-1)]).toEqual([
    '2 3 4 5 6 7 8 9 10 ',
    "RuntimeError: can't start new thread: a program has at most 10 at once",
  ]);
});

test('busy threads get no more fuel than one', () => {
  const count = (threads) => {
    const source = `n = [0] * ${threads}\ndef spin(i):\n    while True: n[i] += 1\ntime.sleep(0.1)\nfor i in range(${threads}): Thread(target=spin, args=(i,)).start()\ntime.sleep(5)\nprint(sum(n), min(n))`;
    return run(PRELUDE + source)
      .output.split(' ')
      .map(Number);
  };
  const [[alone], [together, least]] = [count(1), count(8)];
  expect(together).toBeLessThanOrEqual(alone);
  expect(least).toBeGreaterThan(together / 16);
});
