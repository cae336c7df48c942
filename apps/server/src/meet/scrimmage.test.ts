import { LIMITS, practiceSeason } from '@inktrack/formats';
import { MEET_LIMITS, USUAL_NOISE } from '@inktrack/protocol';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { Guest } from '../testing/guest.ts';
import { startTestServer } from '../testing/server.ts';
import { until } from '../testing/visitor.ts';
import { rule } from './rounds.ts';

let server: Awaited<ReturnType<typeof startTestServer>>;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.stop());

async function otters() {
  const referee = await Guest.found(server.port, ['Otters']);
  const [{ id, code }] = referee.view.teams;
  return { referee, ada: await Guest.enter(server.port, code, { name: 'Ada' }), teams: [id], code };
}

function shortSeason() {
  const season = practiceSeason();
  return { file: { name: 'short.json', text: JSON.stringify({ ...season, game: { ...season.game, seconds: 1 } }) } };
}

describe.concurrent('a meet', () => {
  test('shows a team as ready only while its launch would happen', async ({ expect }) => {
    const { referee, ada, teams } = await otters();
    const showsReady = (isReady) => until(() => referee.view.teams[0].isArmed === isReady);
    const placeAt = (x, y) => ada.send('handle', { handling: { act: 'place', place: { x, y, heading: 0 } } });
    referee.send('call', { teams, noise: USUAL_NOISE });
    await until(() => ada.view.scrimmage);
    expect(ada.view.scrimmage.noise).toEqual(USUAL_NOISE);
    ada.send('launch', { entry: 'main.py' });
    await showsReady(true);
    placeAt(-1090, 200);
    await showsReady(false);
    placeAt(-900, -400);
    await showsReady(true);
    await ada.write({ 'main.py': null, 'run.py': '' }, 'run.py');
    await showsReady(false);
    ada.send('launch', { entry: 'run.py' });
    await showsReady(true);
    referee.send('dismiss');
    await showsReady(false);
  });

  test('changes its season over a forgotten practice score, but not over a round in play', async ({ expect }) => {
    const { referee, ada } = await otters();
    await referee.ask('season', shortSeason(), 'season');
    referee.send('start');
    expect(await referee.refusalOf('season', { file: null })).toBe('roundUnderWay');
    await ada.reach('review');
    expect(await ada.refusalOf('launch', { entry: 'main.py' })).toBe('wrongPhase');
    expect(await ada.refusalOf('handle', { handling: { act: 'fetch' } })).toBe('wrongPhase');
    await referee.ask('season', { file: null }, 'season');
    await ada.reach('ready');
  });

  test('changes its season only once a scrimmage is confirmed, and goes back to practice', async ({ expect }) => {
    const { referee, teams } = await otters();
    await referee.ask('season', shortSeason(), 'season');
    referee.send('call', { teams, noise: null });
    referee.send('start');
    await referee.reach('review');
    expect(await referee.refusalOf('season', { file: null })).toBe('roundUnderWay');
    referee.send('rule', { ruling: { act: 'confirm' } });
    await referee.reach('confirmed');
    referee.send('season', { file: null });
    await referee.reach('ready');
    expect(referee.view).toMatchObject({ scrimmage: null, teams: [{ results: [{ score: 90 }] }] });
  });

  test('lets people rename themselves, but not to a name that is in use', async ({ expect }) => {
    const { referee, ada, code } = await otters();
    const bo = await Guest.enter(server.port, code, { name: 'Bo' });
    ada.send('rename', { name: 'Ada' });
    bo.send('rename', { name: ' Ada ' });
    referee.send('rename', { name: 'Coach' });
    await expect.poll(() => ada.view.people.map(({ name }) => name)).toEqual(['Coach', 'Ada', 'Ada 2']);
    const longest = 'x'.repeat(LIMITS.nameLength);
    ada.send('rename', { name: longest });
    await until(() => ada.view.me.name === longest);
    bo.send('rename', { name: longest });
    await expect.poll(() => bo.view.me.name).toBe(`${longest.slice(2)} 2`);
    expect(await bo.refusalOf('rename', { name: ' ' })).toBe('badName');
    const fan = await Guest.enter(server.port, referee.view.id);
    expect(await fan.refusalOf('rename', { name: 'Fan' })).toBe('teamOnly');
  });
});

test('a round that has had all its corrections can still be confirmed', async ({ expect }) => {
  const applied = [];
  const apply = ({ ruling }) => applied.push(ruling.act);
  const team = { clock: {}, phase: 'review', table: { rulings: MEET_LIMITS.rulings }, apply };
  const correction = { act: 'correct', line: 'lock', value: 1, reason: 'Again' };
  await expect(rule({}, { name: 'Ref' }, team, correction)).rejects.toThrow('tooManyRulings');
  await rule({}, { name: 'Ref' }, team, { act: 'confirm' });
  expect(applied).toEqual(['confirm']);
});
