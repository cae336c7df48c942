import { singleFileProgram, standardRobot } from '@inktrack/formats';
import { FIRST_CONTEST } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { boutSetup, trialSetup } from './bout-setup.ts';

const sides = [
  { name: 'Ada', program: singleFileProgram('a') },
  { name: 'Bot', program: singleFileProgram('b'), isBot: true },
];

test('in team Tron a side fields two robots, and bans spare the bots', () => {
  const { entrants } = boutSetup({ ...FIRST_CONTEST, mode: 'team-tron', banned: ['gyro'] }, sides, 1);
  expect(entrants.map(({ name, team, banned }) => [name, team, banned])).toEqual([
    ['Ada', 0, ['gyro']],
    ['Ada', 0, ['gyro']],
    ['Bot', 1, undefined],
    ['Bot', 1, undefined],
  ]);
});

test('bots keep the standard robot', () => {
  const robot = { ...standardRobot(), name: 'Small' };
  expect(boutSetup({ ...FIRST_CONTEST, robot }, sides, 1).entrants.map((each) => each.robot.name)).toEqual([
    'Small',
    'Standard',
  ]);
});

test('a trial is the start of a real match, whose boundary closes by the time limit', () => {
  expect(trialSetup({ ...FIRST_CONTEST, seconds: 45 }, ...sides)).toMatchObject({ seconds: 20, closedAt: 45 });
});
