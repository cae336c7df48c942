import { singleFileProgram, standardRobot } from '@inktrack/formats';
import { BOT_LEVELS, ROOM_MODES } from '@inktrack/protocol';
import { Replay } from '@inktrack/protocol/replay';
import { expect, test } from 'vitest';
import { botProgram, loadProgram, playHeadless, verifyReplay } from './index.ts';

const entrant = (level, fields) => ({
  name: level,
  robot: standardRobot(),
  program: botProgram('team-tron', level),
  ...fields,
});

test('a bot’s level names the mode’s own bot', () => {
  expect(ROOM_MODES.map((mode) => loadProgram('builtin:Hard', mode).program.entry)).toEqual([
    'hard.py',
    'team-hard.py',
    'sumo-hard.py',
    'hard.py',
  ]);
  expect(loadProgram('builtin:sumo-easy', 'tron').program.entry).toBe('sumo-easy.py');
});

test('a team bot puts up with whatever its team-mate sends', async () => {
  const babble = singleFileProgram(
    'from inktrack import Radio\nfor each in ("hi", [1], {}, 2, 0.5, None): Radio().send(each)',
  );
  const entrants = BOT_LEVELS.flatMap((level) => [entrant(level), entrant(level, { program: babble })]);
  const { result } = await playHeadless({ mode: 'team-tron', seed: 1, seconds: 2, entrants });
  expect(result.robots.map(({ status }) => status)).toEqual(BOT_LEVELS.flatMap(() => ['running', 'done']));
});

test('team bots need their radio, and a replay with teams, bans and errors verifies', async () => {
  const entrants = BOT_LEVELS.flatMap((level, i) => [
    entrant(level, { team: 2 - i }),
    entrant(level, { team: 2 - i, banned: ['radio'] }),
  ]);
  const chunks = [];
  const setup = { mode: 'team-tron', seed: 1, seconds: 3, outOnError: true, entrants };
  const { result } = await playHeadless(setup, { record: (bytes) => chunks.push(bytes) });
  expect(result.robots).toMatchObject(
    BOT_LEVELS.flatMap(() => [
      { status: 'running', outCause: null },
      { error: expect.stringContaining('does not permit the radio'), outCause: 'error' },
    ]),
  );
  expect(await verifyReplay(Replay.read(new Uint8Array(Buffer.concat(chunks)), 'teams'))).toMatchObject({
    verdict: 'same',
  });
});
