// A pupil can never read another's code, act as another, or act as host.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLIENT_MESSAGES, STANDARD_CHOICE } from '@inktrack/protocol';
import { Replay } from '@inktrack/protocol/replay';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { keyedRoutes } from '../http/classes.ts';
import { Caller, circling, programOf } from '../testing/class.ts';
import { startTestServer } from '../testing/server.ts';
import { until, Visitor } from '../testing/visitor.ts';

const SECRET = 'adas_secret';
const ADAS = programOf(`print("${SECRET}")\n${circling(150).files['main.py']}`);
const PASSWORD = 'pässword';
const ROUTES = keyedRoutes(undefined, undefined);
const SAVE = { version: 1, id: '0123456789abcdef', after: [], isFreshStart: false };

/** A message of every kind that would be taken from someone, somewhere. */
const MESSAGES = {
  takeSeat: { name: 'Ada' },
  rejoin: {},
  leaveSeat: {},
  program: { program: programOf('pass') },
  button: { button: 'center', down: true },
  driver: { driver: 'hand' },
  inspect: { values: true, beams: true },
  calls: { run: 1, batch: 1, calls: [] },
  ended: { run: 1 },
  steer: { forward: 1, turn: 1, pen: true },
  configure: { mode: 'sumo', arena: 'blank' },
  bringArena: { name: 'Yard', text: '{}' },
  addBots: { level: 'easy', count: 1 },
  removeBots: {},
  remove: { seatId: '1' },
  start: {},
  toLobby: {},
  allowBrowser: { allowed: false },
  setUp: { arena: 'blank', start: null, rivals: [], seed: 1 },
  halt: {},
  pace: { speed: 8, paused: true },
  step: {},
  eraseInk: {},
};
const ACTS = Object.entries(MESSAGES).filter(([type]) => type !== 'rejoin');

const at = {};
const found = async () => {
  const headers = { 'x-inktrack-password': encodeURIComponent(PASSWORD) };
  const host = new Caller(at.server, (await at.nobody.ok('POST', '/api/classes', { name: '7b' }, headers)).key);
  return Object.assign(host, { code: (await host.view()).code });
};

beforeAll(async () => {
  at.server = await startTestServer({ password: PASSWORD });
  at.nobody = new Caller(at.server);
  at.host = await found();
  at.ada = await at.host.admit('Ada');
  at.eve = await at.host.admit('Eve', { team: 'Spies' });
  await at.ada.ok('POST', '/api/work?slot=practice', {
    ...SAVE,
    draft: { name: '', program: ADAS, robot: STANDARD_CHOICE },
  });
  await at.ada.handIn(ADAS);
  await at.eve.handIn(circling(100));
  at.played = await at.host.tournament((await at.host.ok('POST', '/tournaments', { format: 'knockout' })).id);
});
afterAll(() => at.server.stop());

/** Aimed at Ada, or at her class's tournament. */
function aimed({ method, path }) {
  const id = path.startsWith('/pupils') ? at.ada.pupilId : path.startsWith('/players') ? at.ada.playerId : at.played.id;
  const body = { name: 'Hacked', pupils: [at.ada.pupilId], entrant: at.ada.playerId, playerId: at.ada.playerId };
  return [method, path.replace(':id', id), method === 'GET' ? undefined : { ...body, program: programOf('hacked') }];
}

describe.each(ROUTES.map((route) => [`${route.method} ${route.path}`, route]))('%s', (name, route) => {
  test('is closed to anyone without a key of the class', async () => {
    const forged = at.ada.key.replace(/.$/, (last) => (last === '0' ? '1' : '0'));
    for (const key of ['', forged, 'a'.repeat(32)])
      expect(await new Caller(at.server, key).problem(...aimed(route))).toBe('badKey');
  });

  test('gives a pupil nothing of another’s, and none of the host’s powers', async () => {
    const open = ['GET /', 'GET /starter', 'GET /hand-in', 'PUT /hand-in', 'POST /invitation', 'GET /tournaments/:id'];
    const before = await at.host.ok('GET', `/players/${at.ada.playerId}/code`);
    const response = await at.eve.send(...aimed(route));
    const text = await response.text();
    expect(response.ok ? 'open' : JSON.parse(text).error).toBe(open.includes(name) ? 'open' : 'hostOnly');
    expect(text).not.toMatch(new RegExp(`${SECRET}|Hash|"hash"|${at.host.code}`));
    expect(await at.host.ok('GET', `/players/${at.ada.playerId}/code`)).toEqual(before);
  });
});

test('the host of another class reaches none of this one’s pupils or tournaments', async () => {
  const other = await found();
  for (const route of ROUTES.filter(({ path }) => /:id|recovery/.test(path))) {
    const [method, path, body] = aimed(route);
    expect(await other.problem(method, path, body && { ...body, shown: 'all' })).toMatch(/^noSuch(Pupil|Tournament)$/);
  }
});

test('a pupil gets a match’s replay but not its programs, cannot delete it, and finds only their own saved work', async () => {
  const path = `/api/matches/${at.played.bouts[0].result.matchId}`;
  expect(Replay.read(await at.eve.ok('GET', `${path}/replay`), '').proofChunks).toEqual([]);
  expect(Replay.read(await at.host.ok('GET', `${path}/export`), '').proofChunks).not.toEqual([]);
  expect([await at.eve.problem('GET', `${path}/export`), await at.eve.problem('DELETE', path)]).toEqual([
    'hostOnly',
    'hostOnly',
  ]);
  expect(await at.eve.ok('GET', '/api/work?slot=practice')).toEqual({ revision: null });
  expect(await at.eve.problem('GET', `/api/work/revisions/${SAVE.id}?slot=practice`)).toBe('noSuchRevision');
});

test('every message is listed here', () => {
  expect(Object.keys(MESSAGES).sort()).toEqual(Object.keys(CLIENT_MESSAGES).sort());
});

test('whoever watches a pupil’s workbench sees no code and can do nothing', async () => {
  const bench = await Visitor.enter(at.server.port, undefined, { bench: true, name: 'Ada', device: at.ada.key });
  const eve = await Visitor.enter(at.server.port, bench.view.watchId, { device: at.eve.key });
  await bench.submitProject({ program: ADAS });
  await until(() => bench.raw.includes(SECRET) && eve.tick > 20);
  for (const act of ACTS) expect(await eve.refusalOf(...act)).toMatch(/^(watchOnly|noSeat|hostOnly|badMessage)$/);
  expect(eve.raw).not.toContain(SECRET);
  expect((await at.host.view()).players.map(({ watchId }) => watchId)).toEqual([bench.view.watchId, null]);
});

test.each([false, true])(
  'in a live match, with hand driving %s, a pupil can at most steer their own robot',
  async (allowsHand) => {
    const { host, server } = at;
    await at.eve.handIn(circling(300));
    await host.ok('PATCH', '/contest', { allowsHand });
    const { id } = await host.ok('POST', '/tournaments', { format: 'knockout', shown: 'all' });
    await host.ok('POST', `/tournaments/${id}/resume`);
    const watchId = await host.when('', ({ stage }) => stage?.isPlaying && stage.watchId);
    const stranger = await Visitor.enter(server.port, watchId);
    const eve = await Visitor.enter(server.port, watchId, { device: at.eve.key });
    const ada = await Visitor.enter(server.port, watchId, { device: at.ada.key });
    await expect(Visitor.enter(server.port, watchId, { name: 'Ada' })).rejects.toThrow();
    const seatOf = (visitor) => visitor.view.seats.find((seat) => seat.id === visitor.welcome.seatId);
    await until(() => seatOf(eve) && seatOf(ada));
    expect([stranger, eve, ada].map((each) => [each.welcome.isHost, seatOf(each)?.name])).toEqual([
      [false, undefined],
      [false, 'Spies'],
      [false, 'Ada'],
    ]);

    for (const act of ACTS) {
      expect(await stranger.refusalOf(...act)).toMatch(/^(notOnStage|noSeat)$/);
      if (allowsHand && ['driver', 'steer'].includes(act[0])) eve.send(...act);
      else expect(await eve.refusalOf(...act)).toBe('notOnStage');
    }
    expect(await eve.refusalOf('driver', { driver: 'browser' })).toBe('notOnStage');
    await until(() => ada.raw.includes(SECRET) && eve.tick > 20);
    expect([seatOf(eve).driver, seatOf(ada).driver]).toEqual([allowsHand ? 'hand' : 'program', 'program']);
    expect(eve.raw + stranger.raw).not.toContain(SECRET);
    await host.ok('POST', `/tournaments/${id}/stop`);
    for (const visitor of [stranger, eve, ada]) await visitor.room.leave();
  },
);

test('no secret is stored as it was given', async () => {
  const { codes } = await at.host.ok('POST', '/recovery-codes', { pupils: [at.ada.pupilId] });
  const { pass } = await at.eve.ok('POST', '/invitation');
  const { dataFolder } = at.server;
  const stored = Buffer.concat(readdirSync(dataFolder).map((file) => readFileSync(join(dataFolder, file))));
  expect(stored.includes('Spies')).toBe(true);
  const secrets = [at.host.key.slice(-32), at.ada.key.slice(-32), codes[at.ada.pupilId], pass, PASSWORD];
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
});

// These come last, since they use up this address's guesses.
describe('guessing', () => {
  async function guessUntilStopped(...request) {
    const answers = await Promise.all(Array.from({ length: 80 }, () => at.nobody.problem(...request)));
    return answers.filter((answer) => answer !== 'tooManyGuesses').length;
  }

  test('at codes is stopped, but a class that is known at the address still lets everyone in', async () => {
    const unknown = await found();
    const { code } = await unknown.ok('POST', '/code');
    expect(await guessUntilStopped('POST', '/api/classes/find', { code: 'AAAAAA' })).toBe(60);
    expect(await at.nobody.problem('POST', '/api/classes/find', { code })).toBe('tooManyGuesses');
    for (let i = 0; i < 32; i++) await at.host.admit(`Pupil ${i}`);
    await unknown.view();
    expect(await at.nobody.problem('POST', '/api/classes/find', { code })).toBe('accepted');
  });

  test('at recovery codes is stopped, but a code that the teacher then gives works', async () => {
    const { code } = at.host;
    expect(await guessUntilStopped('POST', '/api/classes/recover', { code, pass: 'BBBBBBBB' })).toBeLessThan(80);
    const { codes } = await at.host.ok('POST', '/recovery-codes', { pupils: [at.ada.pupilId] });
    expect(await at.nobody.problem('POST', '/api/classes/recover', { code, pass: codes[at.ada.pupilId] })).toBe(
      'accepted',
    );
  });

  test('at the password is stopped, and without it nobody creates or restores a class', async () => {
    expect(await at.nobody.ok('GET', '/api/classes')).toEqual({ needsPassword: true });
    expect(await at.nobody.problem('POST', '/api/classes/restore', Buffer.from('PK'))).toBe('wrongPassword');
    expect(await guessUntilStopped('POST', '/api/classes', { name: 'Mine' }, { 'x-inktrack-password': '%' })).toBe(9);
  });
});
