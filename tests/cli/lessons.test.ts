import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, inktrack, serve } from '../support/command.ts';

const fixture = (name) => readFileSync(new URL(`../../packages/formats/fixtures/${name}`, import.meta.url), 'utf8');
const LESSON = fixture('lesson-v1.yaml');

function folder(files) {
  const { path, remove } = folderWith(files);
  onTestFinished(remove);
  return path;
}
const check = (text) => inktrack(['lesson', 'park.yaml'], folder({ 'park.yaml': text }));

test('a sound lesson is ready', async () => {
  const { code, stdout } = await check(LESSON);
  expect(stdout).toContain('The starter does not pass (endAt: 300 mm away)');
  expect(stdout).toContain('"Park the robot" is ready.');
  expect(code).toBe(0);
});

test('a starter that passes and a solution that fails are each named', async () => {
  const { code, stdout } = await check(LESSON.replace('distance = 100', 'distance = 400').replace('print("', 'prnt("'));
  expect(stdout).toMatch(/Step 1, Straight in: NEEDS MENDING\n.*\n {2}The starter already passes/);
  expect(stdout).toMatch(/Step 2.*NEEDS MENDING\n {2}The solution stops with an error:[\s\S]*NameError/);
  expect(code).toBe(1);
});

test('a start outside the arena is bad input', async () => {
  const { code, stderr } = await check(LESSON.replace('x: -300', 'x: -3000'));
  expect(stderr).toContain('park.yaml, step 2: The robot would start at -3000,-300, outside');
  expect(code).toBe(2);
});

test('a server offers a teacher’s lessons, names the broken ones, and keeps solutions unless they are offered', async () => {
  const server = await serve(
    '--data',
    folder({
      'arenas/Yard.json': fixture('arena-v1.json'),
      'lessons/10 Größe.YML': Buffer.from(`\uFEFF${LESSON.replace('steps:', 'arena: yard\nsteps:')}`, 'utf16le'),
      'lessons/2 Park.yaml': LESSON,
      'lessons/park.yml': LESSON,
      'lessons/first-move.yaml': LESSON,
      'lessons/broken.yaml': LESSON.replace('goal:', 'gaol:'),
      'lessons/notes.txt': 'Not a lesson',
    }),
  );
  onTestFinished(() => server.stop());
  const get = (path) => fetch(`${server.url}/api/lessons${path}`);
  const list = await (await get('')).json();
  expect(list.map(({ id }) => id).slice(5)).toEqual(['tron-bot', 'park', 'größe']);
  expect(list[0]).toMatchObject({ id: 'first-move', title: 'Park the robot' });

  const answer = await (await get('/größe')).text();
  expect(answer).not.toContain('distance = 400');
  expect(JSON.parse(answer).steps.map(({ solution }) => solution)).toEqual([
    null,
    expect.stringMatching(/^angle = 90\n/),
  ]);
  expect((await get('/broken')).status).toBe(404);
  expect(server.said.stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/left out.*broken\.yaml, line .*gaol\): there is no such field/),
    expect.stringMatching(/left out.*park\.yml has the same address as .*2 Park\.yaml/),
  ]);
});
