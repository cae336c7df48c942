import type { Program } from '@inktrack/formats';
import { seededRandom } from '@inktrack/geometry';
import type { MeetMessages } from '@inktrack/protocol';
import { describe, expect, test } from 'vitest';
import { changesBetween, merge } from './merge.ts';
import { Replica } from './replica.ts';

const BASE = 'a = 1\nrobot.straight(200)\nb = 2\nc = 3\nd = 4\ne = 5\n';
const project = (text: string): Program => ({ entry: 'main.py', files: { 'main.py': text, 'arm.py': 'up()\n' } });

describe('merging', () => {
  test('joins changes to neighbouring lines, and to different words of one line', () => {
    const mine = BASE.replace('200', '300').replace('b = 2', 'b = 7');
    const theirs = BASE.replace('robot', 'base').replace('c = 3', 'c = 8');
    expect(merge(BASE, mine, theirs)).toEqual({
      kind: 'clean',
      text: 'a = 1\nbase.straight(300)\nb = 7\nc = 8\nd = 4\ne = 5\n',
    });
  });

  test('keeps the lines that two people add in one place', () => {
    expect(merge(BASE, `${BASE}mine()\n`, `${BASE}theirs()\n`)).toEqual({
      kind: 'clean',
      text: `${BASE}theirs()\nmine()\n`,
    });
  });

  test('asks about one word changed twice, a deleted file, and a replaced one', () => {
    const mine = BASE.replace('200', '300');
    expect(merge(BASE, mine, BASE.replace('200', '400')).kind).toBe('lines');
    expect(merge(BASE, mine, null).kind).toBe('whole');
    expect(merge(BASE, `${BASE}more()\n`, 'another = "project"\n').kind).toBe('whole');
  });

  test('tells the editor of no more than what changed', () => {
    expect(changesBetween(BASE, BASE.replace('200', '35'))).toEqual([{ from: 21, to: 24, insert: '35' }]);
  });
});

describe('a replica', () => {
  test('holds back a file in conflict, and keeps the lines that were not chosen as comments', () => {
    const replica = new Replica(0, project(BASE));
    replica.edit(project(BASE.replace('200', '300')));
    replica.hear(1, { entry: 'main.py', files: { 'main.py': BASE.replace('200', '400') } }, 'Bo');
    expect(replica.nextEdit()).toBeUndefined();
    replica.resolve('main.py', 'mine', 'Bo had:');
    expect(replica.nextEdit()?.files['main.py']).toContain('robot.straight(300)\n# Bo had:\n# robot.straight(400)\nb');
  });

  test('brings back lost files without overwriting any', () => {
    const replica = new Replica(0, project('new()'));
    replica.restore({ 'main.py': BASE, 'gone.py': 'back()' });
    expect(replica.local.files).toEqual({ ...project('new()').files, 'main_2.py': BASE, 'gone.py': 'back()' });
  });

  test('does not clash with its own edit when only the answer was lost', () => {
    const before = new Replica(0, project(BASE));
    before.edit(project(BASE.replace('200', '3')));
    before.nextEdit();
    before.edit(project(BASE.replace('200', '35')));
    const after = new Replica(2, project(BASE.replace('200', '3').replace('e = 5', 'e = 6')), before.unsent);
    expect(after.conflicts).toEqual([]);
    expect(after.local).toEqual(project(BASE.replace('200', '35').replace('e = 5', 'e = 6')));
  });
});

/** Three people add words that are all different, and delete words and files that they can see, over slow links that drop. */
function playTeam(seed: number): { conflicts: number } {
  const random = seededRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  let server = { revision: 0, program: project(BASE) };
  const people = [0, 1, 2].map(() => ({
    replica: new Replica(0, server.program),
    up: [] as MeetMessages['edit'][],
    down: [] as (() => void)[],
  }));
  type Person = (typeof people)[number];
  const wordsIn = (text: string): string[] => text.match(/w\d+/g) ?? [];
  const alive = new Set<string>();
  let [written, conflicts] = [0, 0];

  const type = ({ replica }: Person): void => {
    const files = { ...replica.local.files };
    const path = ['main.py', 'main.py', 'arm.py', 'new.py'][below(4)];
    const lines = (files[path] ?? '').split('\n');
    const [at, word, deed] = [below(lines.length), `w${written++}`, below(10)];
    const gone = deed === 0 && path !== replica.local.entry ? lines.splice(0) : deed === 1 ? lines.splice(at, 1) : [];
    for (const each of wordsIn(gone.join(' '))) alive.delete(each);
    if (gone.length === 0) {
      if (deed < 6) lines.splice(at, 0, word);
      else lines[at] = deed < 8 ? `${lines[at]} ${word}` : `${word} ${lines[at]}`;
      alive.add(word);
    }
    if (deed === 0 && gone.length > 0) delete files[path];
    else files[path] = lines.join('\n');
    replica.edit({ ...replica.local, files });
  };
  const send = ({ replica, up }: Person): void => {
    const edit = replica.nextEdit();
    if (edit) up.push(edit);
  };
  const serve = (author: Person): void => {
    const edit = author.up.shift();
    if (edit?.base !== server.revision) return;
    const entries = Object.entries({ ...server.program.files, ...edit.files });
    const files = Object.fromEntries(entries.flatMap(([path, text]) => (text === null ? [] : [[path, text]])));
    expect(files).toHaveProperty([edit.entry]);
    const revision = server.revision + 1;
    server = { revision, program: { entry: edit.entry, files } };
    for (const each of people)
      each.down.push(() =>
        each === author ? each.replica.confirm(revision, edit) : each.replica.hear(revision, edit, ''),
      );
  };
  const listen = ({ down }: Person): void => down.shift()?.();
  const choose = ({ replica }: Person): void => {
    for (const { path } of replica.conflicts) {
      conflicts++;
      replica.resolve(path, below(2) ? 'mine' : 'theirs', 'was');
    }
  };
  const reconnect = (person: Person): void => {
    Object.assign(person, {
      up: [],
      down: [],
      replica: new Replica(server.revision, server.program, person.replica.unsent),
    });
  };

  const deeds = [type, type, send, send, serve, serve, listen, listen, listen, listen, choose];
  for (let step = 0; step < 200; step++) (below(40) ? deeds[below(deeds.length)] : reconnect)(people[below(3)]);
  for (let round = 0; round < 100; round++)
    for (const person of people) for (const deed of [listen, choose, send, serve]) deed(person);

  for (const { replica } of people) expect(replica.local, `seed ${seed}`).toEqual(server.program);
  const kept = wordsIn(Object.values(server.program.files).join(' '));
  expect(
    [...alive].filter((word) => !kept.includes(word)),
    `seed ${seed}`,
  ).toEqual([]);
  return { conflicts };
}

test('a team that edits at random ends with one project, which has every word that nobody deleted', () => {
  const runs = Array.from({ length: 300 }, (_, seed) => playTeam(seed));
  expect(runs.filter(({ conflicts }) => conflicts > 0).length).toBeGreaterThan(100);
});
