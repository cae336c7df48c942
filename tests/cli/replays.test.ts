import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { Replay } from '@inktrack/protocol/replay';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ChunkType, chunk, chunksIn, packJson, signature } from '../../packages/protocol/src/replay/chunks.ts';
import { blockChunk } from '../../packages/protocol/src/replay/writing.ts';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';

const folder = folderWith({
  'ada.py': `${PRELUDE}import random\nrobot.drive(150, random.randint(5, 10))\nwait(2000)\nrobot.drive(150, 90)\nwait(60000)`,
  'notes.txt': 'Keep me.',
});
const run = (...args) => inktrack(args, folder.path);
let played: { hash: string; seconds: number };
let bytes: Buffer;

beforeAll(async () => {
  const args = ['ada.py', 'builtin:hard', '--mode', 'tron', '--seed', '7', '--press', 'left@1', '--json'];
  played = JSON.parse((await run('run', ...args, '--record', 'duel.inkreplay')).stdout);
  bytes = readFileSync(join(folder.path, 'duel.inkreplay'));
});
afterAll(() => folder.remove());

function verify(content, ...flags) {
  writeFileSync(join(folder.path, 'other.inkreplay'), content);
  return run('verify', 'other.inkreplay', ...flags);
}

/** The file as a forger would change it, with sound checksums. `change` gives a whole chunk, or nothing to keep it. */
function forged(type, change) {
  let seen = 0;
  const chunks = [...chunksIn(bytes.subarray(signature().length), 'x')];
  return Buffer.concat([
    signature(),
    ...chunks.map((each) => (each.type === type && change(each.payload, seen++)) || chunk(each.type, each.payload)),
  ]);
}
const forgedJson = (type, change) =>
  forged(type, (payload) => {
    const text = JSON.stringify(JSON.parse(inflateRawSync(payload.subarray(4))));
    return chunk(type, packJson(JSON.parse(change(text))));
  });
const verdictOn = async (content) => {
  const { code, stdout } = await verify(content, '--json');
  return { code, ...JSON.parse(stdout) };
};

test('a recorded match verifies, with the hash that its run had', async () => {
  expect(await verdictOn(bytes)).toEqual({
    code: 0,
    verdict: 'same',
    ticks: Math.round(100 * played.seconds),
    hash: played.hash,
  });
  expect((await run('verify', 'duel.inkreplay')).stdout).toContain('duel.inkreplay is verified');
});

test('a program that was changed to turn after one second, not two, differs from then on', async () => {
  const content = forgedJson(ChunkType.program, (text) => text.replace('wait(2000)', 'wait(1000)'));
  const { tick, ...verdict } = await verdictOn(content);
  expect(verdict).toEqual({ code: 1, verdict: 'differs', what: 'state' });
  expect(tick).toBeGreaterThan(100);
  expect(tick).toBeLessThanOrEqual(105);
  expect((await verify(content)).stdout).toContain(`differs first at tick ${tick} `);
});

test('a robot that was moved in one frame, or a changed winner, is found out', async () => {
  const frames = Replay.read(bytes, 'x').blocks[0].frames();
  frames[30].tracks[1][0] += 0.1;
  const moved = forged(ChunkType.block, (_, index) => index === 0 && blockChunk(frames));
  expect(await verdictOn(moved)).toEqual({ code: 1, verdict: 'differs', what: 'frames', tick: 150 });
  const crowned = forgedJson(ChunkType.end, (text) => text.replace('"place":2', '"place":1'));
  expect(await verdictOn(crowned)).toMatchObject({ code: 1, what: 'result' });
});

test('a replay from another engine has an exit code of its own', async () => {
  const content = forged(ChunkType.engine, () => chunk(ChunkType.engine, Buffer.from('0123abcd')));
  expect(await verdictOn(content)).toMatchObject({ code: 3, verdict: 'otherEngine', engine: '0123abcd' });
});

test.each([
  ['is cut off', () => bytes.subarray(0, -30)],
  ['is corrupt', () => bytes.with(900, bytes[900] ^ 1)],
  ['was made by a newer Inktrack', () => Buffer.concat([signature(3), bytes])],
  ['is not an Inktrack replay', () => 'print("Hello")'],
])('a file that %s is bad input, and is told so', async (cause, content) => {
  expect(await verify(content())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`other.inkreplay ${cause}`),
  });
});

test('recording replaces no file that is not a replay, and names a folder that is missing', async () => {
  expect(await run('run', 'ada.py', '--record', 'notes.txt')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not a replay'),
  });
  expect(readFileSync(join(folder.path, 'notes.txt'), 'utf8')).toBe('Keep me.');
  expect((await run('run', 'ada.py', '--record', 'gone/a.inkreplay')).stderr).toContain('its folder does not exist');
});
