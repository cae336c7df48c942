import { readFileSync } from 'node:fs';
import { CLASS_ARENAS, STANDARD_CHOICE } from '@inktrack/protocol';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Caller, circling, programOf } from '../testing/class.ts';
import { startTestServer } from '../testing/server.ts';
import { until, Visitor } from '../testing/visitor.ts';

const ARENA = readFileSync(new URL('../../../../packages/formats/fixtures/arena-v1.json', import.meta.url));
const logged = [];
let server: Awaited<ReturnType<typeof startTestServer>>;
beforeAll(async () => {
  server = await startTestServer({ log: (line) => logged.push(line) });
});
afterAll(async () => {
  await server.stop();
  if (logged.length > 0) throw new Error(logged.join('\n'));
});

const joining = (host, body) => host.problem('POST', '/api/classes/join', { code: host.code, ...body });
const namesAt = async (host) =>
  (await host.view()).players.map(({ name, isTeam, pupils }) =>
    isTeam ? `${name}: ${pupils.map((each) => each.name)}` : name,
  );
const save = (pupil, source) =>
  pupil.ok('POST', '/api/work?slot=practice', {
    ...{ version: 1, id: '0123456789abcdef', after: [], isFreshStart: false },
    draft: { name: '', program: programOf(source), robot: STANDARD_CHOICE },
  });

describe('joining', () => {
  test('takes a code as it is typed, and a nickname that nobody has or could be taken for', async () => {
    const host = await Caller.found(server, '  <b>7b</b> ');
    const door = await host.ok('POST', '/api/classes/find', { code: host.code.toLowerCase().replace(/.../, '$& - ') });
    expect(door).toMatchObject({ name: '<b>7b</b>', waiting: [] });
    await host.admit('Zoë');
    for (const name of ['ZOE', 'Ｚoë', 'Zo\u200dë']) expect(await joining(host, { name })).toBe('pupilTaken');
    expect(await joining(host, { name: ' ' })).toBe('badName');
    expect((await host.view()).players[0].pupils).toMatchObject([{ name: 'Zoë', isHere: true }]);
  });

  test('a team shares its work, and nobody gets in without its invitation', async () => {
    const host = await Caller.found(server);
    const ada = await host.admit('Ada', { team: 'Reds' });
    await save(ada, 'ours');
    expect(await joining(host, { name: 'Eve', team: 'reds' })).toBe('teamTaken');
    expect(await joining(host, { name: 'Eve', pass: 'BCDFGHJK' })).toBe('wrongPass');
    const bo = await host.admit('Bo', await ada.ok('POST', '/invitation'));
    expect((await bo.ok('GET', '/api/work?slot=practice')).revision.draft.program).toEqual(programOf('ours'));
    expect(await namesAt(host)).toEqual(['Reds: Ada,Bo']);
  });

  test('a roster’s names wait for their pupils, and a second import adds only the new ones', async () => {
    const host = await Caller.found(server);
    const list = Buffer.from('Name,Team\nAda,Reds\nBo,Reds\nCy,\n');
    expect((await host.ok('POST', '/roster/preview', list)).added).toHaveLength(3);
    expect(await namesAt(host)).toEqual([]);
    await host.ok('POST', '/roster', list);
    const ada = await host.admit('ada');
    expect((await host.ok('POST', '/api/classes/find', { code: host.code })).waiting).toEqual(['Bo', 'Cy']);
    expect(await joining(host, { name: 'Bo' })).toBe('needsTeamPass');
    await host.admit('Bo', await ada.ok('POST', '/invitation'));
    expect(await host.ok('POST', '/roster', Buffer.from('Cy\nDi'))).toEqual({
      added: [{ name: 'Di', team: null }],
      known: ['Cy'],
    });
    expect(await namesAt(host)).toEqual(['Reds: Ada,Bo', 'Cy', 'Di']);
    const tooMany = Buffer.from(Array.from({ length: 97 }, (_, i) => `P${i}`).join('\n'));
    expect(await host.problem('POST', '/roster', tooMany)).toBe('classFull');
    expect(await namesAt(host)).toHaveLength(3);
  });

  test('a recovery code works once, also in a locked class, and signs the old device out', async () => {
    const host = await Caller.found(server);
    const ada = await host.admit('Ada');
    await save(ada, 'mine');
    await host.ok('PATCH', '', { isLocked: true });
    expect(await joining(host, { name: 'Eve' })).toBe('classLocked');
    const { codes } = await host.ok('POST', '/recovery-codes', { pupils: [ada.pupilId] });
    const recovery = ['POST', '/api/classes/recover', { code: host.code, pass: codes[ada.pupilId].toLowerCase() }];
    const again = new Caller(server, (await host.ok(...recovery)).key);
    expect((await again.ok('GET', '/hand-in')).working.program).toEqual(programOf('mine'));
    expect(await ada.problem('GET', '')).toBe('badKey');
    expect(await host.problem(...recovery)).toBe('wrongPass');
  });

  test('a new link for the host, or a new code, ends the old one', async () => {
    const host = await Caller.found(server);
    const colleague = new Caller(server, (await host.ok('POST', '/key')).key);
    expect(await host.problem('GET', '')).toBe('badKey');
    colleague.code = (await colleague.ok('POST', '/code')).code;
    expect(await joining(host, { name: 'Ada' })).toBe('noSuchClass');
    expect(await joining(colleague, { name: 'Ada' })).toBe('accepted');
  });
});

describe('handing in', () => {
  test('tells the author and the teacher why a program fails, and tries it again under new rules', async () => {
    const host = await Caller.found(server);
    const ada = await host.admit('Ada');
    expect((await ada.handIn(programOf('x = 1\nif x\n'))).error).toMatch(/line 2[\s\S]*SyntaxError/);
    expect(await ada.handIn(programOf('pass'))).toEqual({ error: null, outCause: 'idle', seconds: 5 });
    const scanning = programOf('\uFEFFfrom inktrack import Scanner\r\nScanner().distance(0)\r\n');
    expect((await ada.handIn(scanning)).error).toBeNull();
    await host.ok('PATCH', '/contest', { banned: ['scanner'] });
    const { error } = await ada.verdict();
    expect(error).toMatch(/line 2[\s\S]*scanner/i);
    expect((await host.view()).players[0].handIn.verdict.error).toBe(error);
  });

  test('also tells them of a failure that only a tournament’s match shows', async () => {
    const host = await Caller.found(server);
    await host.ok('PATCH', '/contest', { mode: 'sumo', seconds: 90 });
    const [ada, bo] = [await host.admit('Ada'), await host.admit('Bo')];
    expect((await ada.handIn(programOf('from pybricks.tools import wait\nwait(21000)\nprint(late)'))).error).toBeNull();
    await bo.handIn(programOf('pass'));
    const { champions } = await host.tournament((await host.ok('POST', '/tournaments', { format: 'knockout' })).id);
    expect(champions).toEqual(['Bo']);
    expect(await ada.verdict()).toEqual({ error: expect.stringContaining('line 3'), outCause: 'error', seconds: 22 });
  });

  test('is refused while frozen or too large, and the last program stays', async () => {
    const host = await Caller.found(server);
    const ada = await host.admit('Ada');
    await ada.handIn(programOf('first = 1'));
    for (const bytes of [200_001, 2_000_000])
      expect(await ada.problem('PUT', '/hand-in', { program: programOf('#'.repeat(bytes)) })).toBe('handInTooLarge');
    await host.ok('PATCH', '', { isFrozen: true });
    expect(await ada.problem('PUT', '/hand-in', { program: programOf('late = 1') })).toBe('frozen');
    await save(ada, 'draft = 1');
    expect(await host.ok('GET', `/players/${ada.playerId}/code`)).toMatchObject({
      handedIn: programOf('first = 1'),
      working: { program: programOf('draft = 1') },
    });
  });
});

describe('the desk', () => {
  test('hands out a starter, a lesson and an arena, and watches a pupil practise by the contest’s rules', async () => {
    const host = await Caller.found(server);
    const ada = await host.admit('Ada');
    await host.ok('PATCH', '/handouts', { starter: { name: 'go.py', program: circling(200) }, lesson: 'dodge' });
    await host.ok('PUT', '/handouts/arena', ARENA);
    await host.ok('PATCH', '/contest', { mode: 'team-tron', seconds: 45 });
    const { name } = JSON.parse(ARENA);
    expect((await ada.view()).handouts).toMatchObject({
      starter: { name: 'go.py' },
      lesson: { id: 'dodge' },
      arena: name,
    });
    expect((await ada.ok('GET', '/starter')).program).toEqual(circling(200));

    const bench = await Visitor.enter(server.port, undefined, { bench: true, name: 'Someone else', device: ada.key });
    bench.send('setUp', { arena: CLASS_ARENAS.handout, start: null, rivals: [], seed: 1 });
    await until(() => bench.frames.at(-1)?.stage.arena.name === name);
    bench.send('setUp', { arena: CLASS_ARENAS.contest, start: null, rivals: ['easy'], seed: 1 });
    await bench.submitProject({ program: circling(200) });
    const teacher = await Visitor.enter(server.port, (await host.view()).players[0].watchId);
    await until(() => teacher.tick > 10);
    expect(teacher.frames[0].stage).toMatchObject({ mode: 'team-tron', seconds: 45 });
    expect(teacher.view.entrants.map((each) => each.name)).toEqual(['Ada', 'Ada', 'Easy bot 2', 'Easy bot 2']);

    await host.ok('DELETE', `/pupils/${ada.pupilId}`);
    await until(() => bench.closeCode);
    expect([await ada.problem('GET', ''), await namesAt(host)]).toEqual(['badKey', []]);
  });

  test('names the cause when a file or a rule cannot be used, and keeps the contest', async () => {
    const host = await Caller.found(server);
    const detailOf = async (...request) => (await (await host.send(...request)).json()).detail;
    const robot = JSON.parse(
      readFileSync(new URL('../../../../packages/formats/fixtures/robot-v1.json', import.meta.url)),
    );
    const penless = JSON.stringify(robot, (_, value) =>
      Array.isArray(value) ? value.filter((part) => part?.type !== 'pen') : value,
    );
    expect(await detailOf('PUT', '/contest/robot', Buffer.from(penless))).toContain('has no pen');
    expect(await detailOf('PUT', '/contest/arena', Buffer.from('{'))).toContain('not valid JSON');
    expect(await host.problem('PUT', '/contest/arena', Buffer.alloc(500_001))).toBe('fileTooLarge');
    expect(await host.problem('PATCH', '/contest', { arena: 'moon' })).toBe('noSuchArena');
    expect(await host.problem('POST', '/tournaments', { format: 'knockout', bots: ['easy'] })).toBe('needEntrants');
    expect((await host.view()).contest).toMatchObject({ arena: null, robot: null });
  });

  test('takes a renamed or removed pupil’s name out of standings and replays', async () => {
    const host = await Caller.found(server);
    const [rude, bo] = [await host.admit('Rude'), await host.admit('Bo')];
    await rude.handIn(circling(150));
    await bo.handIn(circling(100));
    const { id } = await host.ok('POST', '/tournaments', { format: 'knockout' });
    const { matchId } = (await host.tournament(id)).bouts[0].result;
    const seats = async () => (await host.ok('GET', `/api/matches/${matchId}`)).seats.map(({ name }) => name).sort();
    expect(await host.problem('PATCH', `/pupils/${rude.pupilId}`, { name: 'bo' })).toBe('pupilTaken');
    await host.ok('PATCH', `/pupils/${rude.pupilId}`, { name: 'Ada' });
    expect([(await host.tournament(id)).champions, await seats()]).toEqual([['Ada'], ['Ada', 'Bo']]);
    await host.ok('DELETE', `/pupils/${bo.pupilId}`);
    expect([Object.values((await host.tournament(id)).names), await seats()]).toEqual([['Ada'], ['Ada', 'Removed']]);
    await host.ok('DELETE', `/tournaments/${id}`);
    expect(await host.problem('GET', `/api/matches/${matchId}`)).toBe('noSuchMatch');
  });

  test('keeps a ladder as pupils hand in again', async () => {
    const host = await Caller.found(server);
    const [ada, bo] = [await host.admit('Ada'), await host.admit('Bo')];
    await ada.handIn(circling(120));
    const { id } = await host.ok('POST', '/tournaments', { format: 'ladder' });
    const leader = async (played) => {
      const { standings, names } = await host.tournament(id, (view) => view.played === played);
      return names[standings[0].entrant];
    };
    await bo.handIn(circling(80));
    expect(await leader(2)).toBe('Ada');
    await bo.handIn(circling(160));
    expect(await leader(4)).toBe('Bo');
    await bo.handIn(circling(160));
    await host.ok('PATCH', '/contest', { mode: 'sumo' });
    await ada.handIn(programOf('for_sumo = 1'));
    await host.ok('POST', `/tournaments/${id}/stop`);
    expect((await ada.view()).tournaments[0]).toMatchObject({ state: 'over', total: 4, champions: ['Bo'] });
  });

  test('names a champion who has won by a walkover', async () => {
    const host = await Caller.found(server);
    const { id } = await host.ok('POST', '/tournaments', {
      format: 'knockout',
      bots: ['easy', 'hard'],
      shown: 'final',
    });
    await host.ok('POST', `/tournaments/${id}/withdraw`, { entrant: 'bot2' });
    expect(await host.tournament(id)).toMatchObject({ played: 0, champions: ['Easy bot 1'] });
  });

  test('sends no news that a page already has', async () => {
    const host = await Caller.found(server);
    const headers = { 'if-none-match': (await host.send('GET', '')).headers.get('etag') };
    expect((await host.send('GET', '', undefined, headers)).status).toBe(304);
    await host.admit('Ada');
    expect((await host.send('GET', '', undefined, headers)).status).toBe(200);
  });
});
