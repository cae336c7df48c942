import { bioglowSheet, practiceSeason } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { describeFact, describeNeed, namesIn } from './wording.ts';

test('facts read as sentences, with "not" applied before the time, and twins told apart', () => {
  const names = namesIn(practiceSeason());
  const facts = [
    { type: 'inside', thing: 'robot', zone: 'supplies.jetty', partly: true, time: 'ever' },
    { type: 'touching', thing: 'west-nest.nest', other: 'robot', not: true, time: 'always' },
    { type: 'joint', thing: 'gauge.float', atLeast: 55, atMost: 85 },
    { type: 'joint', thing: 'lock.gate', atMost: 0, not: true },
  ];
  expect(facts.map((fact) => describeFact(fact, names))).toEqual([
    'The robot has at some time been at least partly in Jetty',
    'Nest (west-nest) has never been touching the robot',
    'Float is moved 55 to 85 mm',
    'Gate is not turned at most 0°',
  ]);
});

test('a need names the line and its value', () => {
  expect(describeNeed(bioglowSheet(), { line: 'm01-touch', is: 0 })).toBe(
    'It scores only if “Equipment is touching the model” is no.',
  );
});
