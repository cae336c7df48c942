import { readFileSync } from 'node:fs';
import { CloseCode, MEET_MESSAGES, USUAL_NOISE } from '@inktrack/protocol';
import { Replay } from '@inktrack/protocol/replay';
import { builtinProgram, verifyReplay } from '@inktrack/runner';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { Guest, post } from '../testing/guest.ts';
import { startTestServer } from '../testing/server.ts';
import { until } from '../testing/visitor.ts';

const DEVICE = 'a-referees-own-browser-secret';
const PRELUDE = `from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
`;
const fixture = (name) =>
  readFileSync(new URL(`../../../../packages/formats/fixtures/${name}`, import.meta.url), 'utf8');

let server: Awaited<ReturnType<typeof startTestServer>>;
const logged = [];
beforeAll(async () => {
  server = await startTestServer({ log: (message) => logged.push(message) });
});
afterAll(async () => {
  await server.stop();
  if (logged.length > 0) throw new Error(logged.join('\n'));
});

async function meetOf(teams, ...names) {
  const referee = await Guest.found(server.port, teams, { device: DEVICE });
  const members = [];
  for (const [team, name] of names)
    members.push(await Guest.enter(server.port, referee.view.teams[team].code.toLowerCase(), { name }));
  return [referee, ...members];
}

async function exported(matchId) {
  const response = await fetch(`http://127.0.0.1:${server.port}/api/matches/${matchId}/export`, {
    headers: { authorization: `Bearer ${DEVICE}` },
  });
  return Replay.read(new Uint8Array(await response.arrayBuffer()), 'round');
}

describe.concurrent('a meet', () => {
  test('plays a round from its set-up to the confirmation, and all of it verifies', async ({ expect }) => {
    const [referee, ada] = await meetOf(['Otters'], [0, 'Ada']);
    await ada.write({ 'main.py': `${PRELUDE}print("off")\nrobot.straight(600)`, 'broken.py': 'if' });
    const handle = (handling) => ada.send('handle', { handling });
    handle({ act: 'place', place: { x: -1090, y: 200, heading: 0 } });
    expect((await ada.ask('launch', { entry: 'main.py' }, 'declined')).note.why).toBe('outsideLaunchArea');
    expect((await ada.ask('launch', { entry: 'broken.py' }, 'rejected')).error).toContain('SyntaxError');
    handle({ act: 'wear', attachments: ['Plough'] });
    handle({ act: 'place', place: { x: 890, y: -440, heading: 0 } });
    handle({ act: 'load', thing: 'supplies.water' });
    ada.send('noise', { noise: USUAL_NOISE });
    ada.send('launch', { entry: 'main.py' });
    await ada.reach('countdown');
    await until(() => ada.table.state?.isHome === false);
    expect(ada.last('printout')).toEqual({ kind: 'print', text: 'off\n' });
    expect(await ada.refusalOf('rule', { ruling: { act: 'pause' } })).toBe('refereeOnly');

    referee.send('rule', { ruling: { act: 'pause' } });
    await referee.reach('paused');
    const pausedAt = referee.frames.at(-1).tick;
    referee.send('rule', { ruling: { act: 'correct', line: 'lock', value: 1, reason: '<b>Open</b>' } });
    await until(() => referee.view.teams[0].score === 110);
    expect(referee.frames.at(-1).tick).toBe(pausedAt);
    referee.send('rule', { ruling: { act: 'resume' } });
    await ada.reach('playing');
    handle({ act: 'fetch' });
    ada.send('launch', { entry: 'main.py' });
    await until(() => ada.table.state.launches === 2);
    ada.send('skip');
    await referee.reach('review');
    // Reading the replay makes the round store what it has so far.
    await fetch(`http://127.0.0.1:${server.port}/api/matches/${referee.table.matchId}/replay`).then((response) =>
      response.arrayBuffer(),
    );
    referee.send('rule', { ruling: { act: 'correct', line: 'lift', value: 1, reason: 'After the buzzer' } });
    referee.send('rule', { ruling: { act: 'confirm' } });
    await referee.reach('confirmed');

    const replay = await exported(referee.table.matchId);
    expect(await verifyReplay(replay)).toMatchObject({ verdict: 'same', ticks: 15_000 });
    const notes = replay.events.flatMap(({ note }) => (note ? [note.ruling?.act ?? note.what] : []));
    expect(notes).toEqual([
      'launch',
      'pause',
      'correct',
      'resume',
      'interruption',
      'launch',
      'buzzer',
      'correct',
      'confirm',
    ]);
    expect(replay.outcome.standings[0].score).toBe(referee.view.teams[0].score);
    expect(referee.view.teams[0]).toMatchObject({ results: [], rank: null });

    ada.send('reset');
    await until(() => ada.table.phase === 'ready' && ada.table.state);
    expect(ada.table.state).toMatchObject({
      place: { x: 890, y: -440 },
      worn: ['Plough'],
      cargo: ['supplies.water'],
      tokens: 6,
    });
  });

  test('runs a scrimmage in lockstep, and ranks it', async ({ expect }) => {
    const [referee, ada, bo] = await meetOf(['Otters', 'Seals', 'Terns'], [0, 'Ada'], [1, 'Bo']);
    const fan = await Guest.enter(server.port, referee.view.id);
    const [otters, seals] = referee.view.teams.map(({ id }) => id);
    await ada.write({ 'main.py': builtinProgram('fll-demo').files['fll-demo.py'] });
    await bo.write({ 'main.py': 'secret_plan = 1\nprint("private words")\nraise ValueError' });
    referee.send('call', { teams: [otters, seals], noise: null });
    await until(() => ada.view.scrimmage?.phase === 'called');
    expect(await ada.refusalOf('start')).toBe('inScrimmage');
    for (const member of [ada, bo]) member.send('launch', { entry: 'main.py' });
    await until(() => ada.table.armed && bo.table.armed);
    expect(ada.table.phase).toBe('ready');
    referee.send('start');
    await until(() => bo.frames.at(-1).tick > 20);
    fan.send('look', { team: seals });
    referee.send('rule', { ruling: { act: 'pause' } });
    await Promise.all([ada.reach('paused'), bo.reach('paused')]);
    expect(ada.frames.at(-1).tick).toBe(bo.frames.at(-1).tick);
    referee.send('rule', { ruling: { act: 'resume' } });
    referee.send('skip');
    await until(() => referee.view.teams.filter(({ phase }) => phase === 'review').length === 2);
    expect(await referee.refusalOf('call', { teams: [otters], noise: null })).toBe('wrongPhase');
    for (const team of [otters, seals]) {
      referee.send('look', { team });
      referee.send('rule', { ruling: { act: 'confirm' } });
    }
    await until(() => fan.view.scrimmage.phase === 'done');

    expect(fan.view.teams.map(({ rank, results }) => [rank, results[0]?.score])).toEqual([
      [1, 235],
      [2, 90],
      [null, undefined],
    ]);
    for (const { results } of fan.view.teams.slice(0, 2))
      expect((await exported(results[0].matchId)).lastTick).toBe(15_000);
    expect(fan.frames.findLast(({ stage }) => stage).stage.seats[0].name).toBe('Seals');
    expect(bo.raw).toContain('private words');
    for (const outsider of [fan, ada, referee])
      expect(outsider.raw).not.toMatch(/secret_plan|private words|ValueError/);
    for (const outsider of [fan, ada]) expect(outsider.raw).not.toContain(referee.view.teams[1].code);

    referee.send('dropResult', { team: otters, round: 1 });
    referee.send('call', { teams: [otters], noise: null });
    await until(() => fan.view.scrimmage.round === 2);
    expect(fan.view.teams.map(({ rank, phase }) => [rank, phase])).toEqual([
      [null, 'ready'],
      [1, 'ready'],
      [null, 'ready'],
    ]);
  });

  test('hands control over only when its holder or a referee says so, or its holder is away', async ({ expect }) => {
    const [referee, ada, twin] = await meetOf(['Otters'], [0, 'Ada'], [0, 'Ada']);
    const holder = () => referee.table.control?.name;
    expect([holder(), twin.view.me.name]).toEqual(['Ada', 'Ada 2']);
    expect(await twin.refusalOf('giveControl', { to: twin.view.me.id })).toBe('notInControl');
    twin.send('askControl');
    await until(() => ada.table.askers.length === 1);
    expect(holder()).toBe('Ada');
    ada.send('giveControl', { to: ada.table.askers[0] });
    await until(() => holder() === 'Ada 2');

    await twin.room.leave();
    const back = await Guest.enter(server.port, referee.view.teams[0].code, { token: twin.last('welcome').token });
    expect(back.table.control.id).toBe(back.view.me.id);
    await back.room.leave();
    await until(() => ada.view.people.length === 2);
    ada.send('askControl');
    await until(() => holder() === 'Ada');
  });

  test('takes an edit only on top of the latest, and shows the team its pointers', async ({ expect }) => {
    const [, ada, bo] = await meetOf(['Otters'], [0, 'Ada'], [0, 'Bo']);
    await ada.write({ 'main.py': 'a = 1', 'lib/more.py': '' });
    bo.send('edit', { base: 0, entry: 'main.py', files: { 'main.py': 'b = 2' } });
    await until(() => bo.last('edited'));
    await bo.write({ 'lib/more.py': null });
    const late = await Guest.enter(server.port, ada.view.teams[0].code, { name: 'Cy' });
    expect(late.last('project').revision).toBe(2);
    expect(late.last('project').program.files).toEqual({ 'main.py': 'a = 1' });
    for (const files of [{ '../x.py': '' }, { 'main.py': null }])
      expect(await ada.refusalOf('edit', { base: 2, entry: 'main.py', files })).toBe('badMessage');
    ada.send('point', { pointer: { x: 1, y: 2 } });
    await until(() => bo.last('pointer'));
    expect(bo.last('pointer')).toEqual({ person: ada.view.me.id, pointer: { x: 1, y: 2 } });
  });

  test('runs trials one by one, and keeps the worst as a replay', async ({ expect }) => {
    const [, ada] = await meetOf(['Otters'], [0, 'Ada']);
    await ada.write({
      'main.py': `${PRELUDE}from pybricks.hubs import PrimeHub\nfrom pybricks.tools import wait\nhub = PrimeHub()\nwhile not hub.buttons.pressed(): wait(10)\nrobot.straight(300)`,
    });
    ada.send('trials', { entry: 'main.py', count: 3, presses: ['left'] });
    await until(() => ada.last('trials')?.state === 'done');
    const trials = ada.all('trials').flatMap((message) => message.trials);
    expect(new Set(trials.map(({ end }) => end.x)).size).toBe(3);
    for (const { end } of trials) expect(Math.hypot(end.x + 900, end.y + 140)).toBeLessThan(40);
    const { seed, matchId } = ada.last('trials').worst;
    const replay = await exported(matchId);
    expect(replay.outcome.standings[0]).toMatchObject(trials.find((trial) => trial.seed === seed).end);
    expect((await verifyReplay(replay)).verdict).toBe('same');
  });

  test('takes a season and a robot from files, and says what is wrong with others', async ({ expect }) => {
    const [referee, ada] = await meetOf(['Otters'], [0, 'Ada']);
    const cafe = JSON.parse(fixture('arena-v2.json'));
    const faultOf = async (season) =>
      (await referee.ask('season', { file: { name: 'cafe.json', text: JSON.stringify(season) } }, 'rejected')).error;
    expect(await faultOf({ ...cafe, size: [1, 1] })).toContain('cafe.json: size[0]');
    expect(await faultOf({ ...cafe, picture: { ...cafe.picture, image: cafe.picture.image.slice(0, 78) } })).toContain(
      'picture cannot be read',
    );
    expect(
      await faultOf({
        ...cafe,
        zones: [{ ...cafe.zones[0], points: cafe.zones[0].points.map(([x, y]) => [x / 5, y / 5]) }],
      }),
    ).toContain('room for the standard robot');
    referee.send('season', { file: { name: 'cafe.json', text: `\ufeff${fixture('arena-v2.json')}` } });
    await until(() => ada.table.state?.place.x === -600);
    expect(JSON.parse(ada.last('season').text).name).toBe('Café table');

    expect((await ada.ask('robot', { kind: 'file', name: 'r.json', text: '{' }, 'rejected')).error).toContain(
      'r.json is not valid JSON',
    );
    await ada.ask('robot', { kind: 'file', name: 'r.json', text: fixture('robot-v3.json') }, 'robot');
    await until(() => ada.table.state?.worn[0] === 'Tray');
    await ada.write({ 'main.py': PRELUDE.replace('56, 112', '88, 144') });
    const { robot } = await ada.ask(
      'robot',
      { kind: 'fitted', entry: 'main.py', corrections: { track: 150 } },
      'robot',
    );
    expect(robot.plan).toMatchObject({ diameter: 88, track: 150 });
  });

  test('refuses each message to whoever has no right to it', async ({ expect }) => {
    const [referee, , bo] = await meetOf(['Otters'], [0, 'Ada'], [0, 'Bo']);
    const fan = await Guest.enter(server.port, referee.view.id, {
      name: 'Mallory',
      token: referee.last('welcome').token,
    });
    const team = referee.view.teams[0].id;
    const place = { x: 0, y: 0, heading: 0 };
    const forTeam = {
      point: { pointer: null },
      edit: { base: 0, entry: 'main.py', files: {} },
      askControl: {},
      savePosition: { name: 'A', place, worn: [] },
      deletePosition: { name: 'A' },
    };
    const forControl = {
      giveControl: { to: null },
      handle: { handling: { act: 'fetch' } },
      launch: { entry: 'main.py' },
      button: { button: 'left', down: true },
      robot: { kind: 'standard' },
      noise: { noise: null },
      trials: { entry: 'main.py', count: 2, presses: [] },
      stopTrials: {},
      start: {},
      skip: {},
      reset: {},
    };
    const forReferees = {
      rule: { ruling: { act: 'confirm' } },
      sit: { team },
      addTeam: { name: 'X' },
      renameTeam: { team, name: 'X' },
      removeTeam: { team },
      newCode: { team },
      season: { file: null },
      call: { teams: [team], noise: null },
      dismiss: {},
      dropResult: { team, round: 1 },
      deleteMeet: {},
    };
    expect(['look', 'rejoin', 'rename', ...Object.keys({ ...forTeam, ...forControl, ...forReferees })].sort()).toEqual(
      Object.keys(MEET_MESSAGES).sort(),
    );
    for (const [type, message] of Object.entries({ ...forTeam, ...forControl, ...forReferees }))
      expect(await fan.refusalOf(type, message), type).toMatch(/^(teamOnly|refereeOnly)$/);
    for (const [type, message] of Object.entries(forControl))
      expect(await bo.refusalOf(type, message), type).toBe('notInControl');
    for (const [type, message] of Object.entries(forReferees))
      expect(await bo.refusalOf(type, message), type).toBe('refereeOnly');
    expect(await bo.refusalOf('constructor')).toBe('badMessage');
    expect(fan.view.me).toBeNull();
  });

  test('sends a team away with its old code, and everyone with the meet', async ({ expect }) => {
    const [referee, ada, bo] = await meetOf(['Otters', 'Seals'], [0, 'Ada'], [1, 'Bo']);
    const [otters, seals] = referee.view.teams;
    const find = (door) => post(server.port, '/api/meets/find', { door });
    expect(await find(` ${otters.code.toLowerCase()} `)).toMatchObject({
      role: 'member',
      team: 'Otters',
      name: 'Friday club',
    });
    expect(await referee.refusalOf('addTeam', { name: 'otters' })).toBe('nameTaken');
    referee.send('newCode', { team: otters.id });
    referee.send('removeTeam', { team: seals.id });
    await until(() => ada.closeCode && bo.closeCode && referee.view.teams.length === 1);
    expect([ada.closeCode, bo.closeCode]).toEqual([CloseCode.removed, CloseCode.removed]);
    for (const { code } of [otters, seals]) expect(await find(code)).toEqual({ status: 404, error: 'noSuchMeet' });
    referee.send('deleteMeet');
    await until(() => referee.closeCode);
    for (const door of [referee.key, referee.view.id]) expect((await find(door)).status).toBe(404);
  });
});
