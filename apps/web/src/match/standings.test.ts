import { namesOf } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { text } from '../text.ts';
import { describeOut, describeOwnOut, pointsOf, rowsOf, teamsOf } from './standings.ts';

const plain = (words) => words.replace(/[\u2066-\u2069]/g, '');
const robot = (name, colorIndex, place = 0, outCause = '') => ({ name, colorIndex, place, outCause });
// Ada's team is beaten. Bob is out, but Cy plays on.
const ENTRANTS = [
  robot('Ada', 0, 0, 'ink'),
  robot('Bob', 1, 0, 'ink'),
  robot('Ada', 0, 3, 'idle'),
  robot('Cy', 1),
  robot('Di', 2),
];

test('team-mates stand together with one place, and a shared name gets a number', () => {
  expect(rowsOf('team-tron', ENTRANTS).map(({ name, place, index }) => [name, place, index])).toEqual([
    ['Bob', 0, 1],
    ['Cy', 0, 3],
    ['Di', 0, 4],
    ['Ada 1', 3, 0],
    ['Ada 2', 3, 2],
  ]);
});

test('points count beaten teams, and without teams beaten robots', () => {
  expect(ENTRANTS.map((each) => pointsOf('team-tron', each, ENTRANTS))).toEqual([0, 1, 0, 1, 1]);
  const solo = [robot('Ada', 0, 3, 'ring'), robot('Bob', 1, 2, 'ring'), robot('Cy', 2)];
  expect(solo.map((each) => pointsOf('sumo', each, solo))).toEqual([0, 1, 2]);
});

test('the feed tells a team-mate’s trail from a rival’s', () => {
  const hit = (seat, inkOf) => plain(describeOut('team-tron', { seat, inkOf, cause: 'ink' }, ENTRANTS));
  expect([hit(0, 2), hit(1, 2)]).toEqual(['Ada 1 hit their team-mate’s trail', 'Bob hit the trail of Ada 2']);
});

test('a player is told whose trail their robot hit, and its place once it has one', () => {
  const duel = [robot('Ada', 0, 2, 'ink'), robot('Bob', 1, 1)];
  const told = (...outs) => plain(describeOwnOut('tron', 0, duel, outs));
  expect(told({ seat: 0, cause: 'ink', inkOf: 0 })).toBe('Your robot hit its own trail, and came 2nd.');
  expect(told({ seat: 0, cause: 'ink', inkOf: 1 })).toBe('Your robot hit the trail of Bob, and came 2nd.');
  expect(told()).toBe('Your robot hit a trail, and came 2nd.');
  expect(describeOwnOut('team-tron', 1, ENTRANTS, [])).toBe('Your robot hit a trail.');
});

test('a winning team is named once for each name that it has', () => {
  const [adas, others] = teamsOf('team-tron', ENTRANTS).map(namesOf);
  expect([[adas], [others], [adas, others]].map((teams) => plain(text.winner(teams)))).toEqual([
    'Ada wins!',
    'Bob & Cy win!',
    'A draw: Ada and Bob & Cy',
  ]);
});
