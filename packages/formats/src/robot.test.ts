import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, layOut, parseRobot, standardRobot } from './index.ts';

const fixture = readFileSync(new URL('../fixtures/robot-v1.json', import.meta.url), 'utf8');
const block = { type: 'block', position: [0, 0, 20], size: [20, 20, 20] };
const parse = (changes) => () => parseRobot(JSON.stringify({ ...JSON.parse(fixture), ...changes }), 'bot.json');
const nested = (depth) => (depth === 1 ? block : { ...block, parts: [nested(depth - 1)] });

test('a version 1 file opens whole', () => {
  expect(parseRobot(fixture, 'bot.json')).toMatchObject(JSON.parse(fixture));
});

test('a version 2 file opens whole', () => {
  const second = readFileSync(new URL('../fixtures/robot-v2.json', import.meta.url), 'utf8');
  expect(parseRobot(second, 'bot.json')).toMatchObject(JSON.parse(second));
});

test('types, ports and colours can be in any letter case', () => {
  const shouted = fixture
    .replace(/"(type|color)": "(.*?)"/g, (_, key, value) => `"${key}": "${value.toUpperCase()}"`)
    .replace('"E"', '"e"');
  expect(parseRobot(shouted, 'bot.json')).toEqual(parseRobot(fixture, 'bot.json'));
});

test('a slip in the JSON is named with its line', () => {
  expect(() => parseRobot(fixture.replace('"Plotter",', '"Plotter"'), 'bot.json')).toThrow(
    /not valid JSON: .* on line 5$/,
  );
});

test('parts on a block add up their positions, and parts on a hinge ride on their own link', () => {
  const [chassis, , , arm] = layOut(parseRobot(fixture, 'bot.json'));
  expect(chassis.parts.find(({ part }) => part.type === 'hub').pose.position).toEqual([0, -30, 72]);
  expect(arm.joint).toMatchObject({ parent: 0, pivot: { position: [40, 60, 60] } });
  expect(arm.parts.map(({ part }) => part.type)).toEqual(['hinge', 'block', 'pen']);
});

test('the standard robot has its devices on the documented ports', () => {
  const ports = standardRobot()
    .parts.filter((part) => part.port)
    .map((part) => `${part.port} ${part.type}`);
  expect(ports).toEqual(['A wheel', 'B wheel', 'C colorSensor', 'D colorSensor', 'E ultrasonicSensor', 'F hinge']);
});

test.each([
  [{ version: 4 }, 'bot.json has version 4, which needs a newer Inktrack'],
  [{ format: 'inktrack-arena' }, '"format": "inktrack-robot"'],
  [{ parts: [{ ...block, size: [20, -1, 20] }] }, 'parts[0].size[1]'],
  [{ parts: [{ ...block, colour: '#ffffff' }] }, 'colour'],
  [{ parts: [{ type: 'pen', position: [0, 0, 0] }] }, 'needs a block or a hub'],
  [
    { parts: [block, ...['a', 'A'].map((port) => ({ type: 'colorSensor', port, position: [0, 0, 9] }))] },
    'port A is used twice',
  ],
  [{ parts: Array(201).fill(block) }, 'at most 200 parts'],
  [{ parts: [nested(33)] }, 'nested more than 32 levels'],
])('a faulty file is refused with its cause: %#', (changes, message) => {
  expect(parse(changes)).toThrow(message);
});

test('a robot at the limits opens', () => {
  expect(layOut(parse({ parts: [nested(32), ...Array(168).fill(block)] })())[0].parts).toHaveLength(200);
});

test('no damage to a file gives anything but a robot or an input error', () => {
  fc.assert(
    fc.property(fc.nat(fixture.length), fc.nat(12), fc.string({ maxLength: 4 }), (at, cut, added) => {
      try {
        expect(parseRobot(fixture.slice(0, at) + added + fixture.slice(at + cut), 'bot.json').version).toBe(1);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 500 },
  );
});

test('a file with a vast number of faults is refused in words', () => {
  const holding = (parts) => parse({ parts: [{ ...block, parts }] });
  expect(holding(Array(130_000).fill(0))).toThrow('bot.json: parts[0].parts[0]');
  expect(holding(Array(50_000).fill({ ...block, size: [0, 0, 0] }))).toThrow('bot.json has too many wrong values');
});
