import { STANDARD_CHOICE } from '@inktrack/protocol';
import { MatchPool } from '@inktrack/runner';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestServer } from '../testing/server.ts';

let server: Awaited<ReturnType<typeof startTestServer>>;
beforeAll(async () => {
  server = await startTestServer({ pool: new MatchPool(1) });
});
afterAll(() => server.stop());

async function ask(device, path, body) {
  const response = await fetch(`http://127.0.0.1:${server.port}/api/work${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      'content-type': 'application/json',
      ...(device && { authorization: `Bearer ${device.padEnd(32, '0')}` }),
    },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  return [response.status, await response.json()];
}

const idOf = (number) => String(number).padStart(16, '0');
const saveOf = (number, files = { 'main.py': `${number}` }, more = {}) => ({
  version: 1,
  id: idOf(number),
  after: [idOf(number - 1)],
  isFreshStart: false,
  draft: { name: '', program: { entry: 'main.py', files }, robot: STANDARD_CHOICE, ...more },
});

test('a browser reads its own work and history, and nobody else does', async () => {
  for (const number of [1, 2])
    expect(await ask('ada', '?slot=a/1', saveOf(number))).toEqual([200, { id: idOf(number) }]);
  expect((await ask('ada', '?slot=a/1'))[1].revision.draft).toEqual(saveOf(2).draft);
  expect((await ask('ada', '/revisions?slot=a/1'))[1].revisions).toMatchObject([{ id: idOf(2) }, { id: idOf(1) }]);
  expect((await ask('ada', `/revisions/${idOf(1)}?slot=a/1`))[1].revision.draft).toEqual(saveOf(1).draft);
  expect(await ask('ada', '?slot=a/1', saveOf(9))).toEqual([409, { error: 'changedElsewhere' }]);

  expect(await ask('eve', '?slot=a/1')).toEqual([200, { revision: null }]);
  expect(await ask('eve', '/revisions?slot=a/1')).toEqual([200, { revisions: [] }]);
  expect(await ask('eve', `/revisions/${idOf(1)}?slot=a/1`)).toEqual([404, { error: 'noSuchRevision' }]);
  expect(await ask(undefined, '?slot=a/1')).toEqual([400, { error: 'badMessage' }]);
});

test.each([
  ['no JSON', '?slot=a', '{', 'badMessage'],
  ['no slot', '', saveOf(1), 'badMessage'],
  ['a control character in its slot', '?slot=a%00', saveOf(1), 'badMessage'],
  ['a newer version', '?slot=a', { ...saveOf(1), version: 2 }, 'badMessage'],
  ['no entry file', '?slot=a', saveOf(1, { 'other.py': '' }), 'badMessage'],
  ['a path out of the project', '?slot=a', saveOf(1, { 'main.py': '', '../x.py': '' }), 'badMessage'],
  ['too much Python', '?slot=a', saveOf(1, { 'main.py': 'x'.repeat(2_000_001) }), 'tooLarge'],
  ['too many blocks', '?slot=a', saveOf(1, undefined, { blocks: 'x'.repeat(1_000_001) }), 'tooLarge'],
])('a save with %s is refused', async (_, path, body, error) => {
  expect((await ask('bo', path, body))[1]).toEqual({ error });
  expect(await ask('bo', '?slot=a')).toEqual([200, { revision: null }]);
});

test('a browser that saves without pause is slowed, and its neighbours are not', async () => {
  let number = 1;
  while (number < 1000 && (await ask('cy', '?slot=a', saveOf(number)))[0] === 200) number++;
  expect([number > 60, number < 1000]).toEqual([true, true]);
  expect((await ask('di', '?slot=a', saveOf(1)))[0]).toBe(200);
});
