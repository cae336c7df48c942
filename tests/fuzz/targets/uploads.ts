// What teachers and pupils upload. What a server takes, it can show and give back.
import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { standardRobot } from '@inktrack/formats';
import {
  type Admission,
  CONTEST_MODES,
  type DeskView,
  FORMAT_NAMES,
  nickname,
  type RosterLine,
  STANDARD_CHOICE,
} from '@inktrack/protocol';
import { readRoster } from '../../../apps/server/src/class/roster-file.ts';
import { mutateBytes, mutateText } from '../mutate-bytes.ts';
import { JsonMutator } from '../mutate-json.ts';
import { mutateZip } from '../mutate-zip.ts';
import { DRIVING, fileAt, ROBOT_CHOICE } from '../samples.ts';
import { type Target, unlessRefused } from '../target.ts';
import { FuzzedServer } from '../test-server.ts';

const LISTS = [
  'Ada\nBo\nChloé\nAda\n',
  'Class 7b\nFirst name,Surname,Team,E-mail\nAda,Lovelace,1,a@b.c\n"Bo, B",Diddley,1,\nAda,Long,Reds,\n',
  'sep=;\nNachname;Vorname;Gruppe\nMüller;Jörg;A\nÖz;Ünal;B\n',
  '1. Lovelace, Ada\n2. Featherstonehaugh-Cholmondeley, Maximilian\n',
  'Ada\tLovelace\tReds\nBo\tDiddley\tReds\nCy\tYoung\tBlues\n',
  'Ada, Bo, Cy, Di',
];

export const classList = (): Target<RosterLine[]> => ({
  make(dice) {
    const [list, encoding] = [dice.pick(LISTS), dice.pick(['utf8', 'utf8', 'utf16le', 'latin1'] as const)];
    if (dice.chance(0.2)) return mutateBytes(dice, Buffer.from(list, encoding));
    return Buffer.from(mutateText(dice, list), encoding);
  },
  parse: readRoster,
  use(lines) {
    const names = lines.map(({ name }) => name);
    assert(new Set(names).size === names.length, 'Two pupils have one name');
    for (const name of [...names, ...lines.flatMap(({ team }) => team ?? [])])
      assert(nickname.safeParse(name).data === name, `${JSON.stringify(name)} is not a name that could be stored`);
  },
});

/** What a class can hold, and the fixture does not. */
const NOT_IN_FIXTURE = [
  ...FORMAT_NAMES.map((format) => ({ format, state: 'paused', ending: null })),
  ...CONTEST_MODES.map((mode) => ({ mode, state: 'running', bots: ['easy'], entrants: ['bot1'] })),
  {
    events: [
      { kind: 'withdraw', entrant: 'bot1' },
      { kind: 'challenge', entrant: 'bot1', rivals: ['bot2'] },
    ],
  },
  { arena: standardRobot().name, robot: standardRobot(), starter: { name: 'main.py', at: 1 } },
];

export function classFile(): Target<Admission> {
  const [server, file] = [new FuzzedServer(), fileAt('apps/server/fixtures/class-v1.inkclass')];
  async function restore(bytes: Uint8Array): Promise<Admission> {
    const headers = { 'content-type': 'application/octet-stream' };
    return (await server.ask('/api/classes/restore', { method: 'POST', headers, body: Buffer.from(bytes) })).json();
  }
  return {
    make: (dice) => mutateZip(dice, file, 'class.json', NOT_IN_FIXTURE),
    async parse(input) {
      await server.next();
      return restore(input);
    },
    async use({ key }) {
      const get = (path: string, method = 'GET') =>
        server.ask(`/api/class${path}`, { method, headers: { authorization: `Bearer ${key}` } });
      const { players, tournaments }: DeskView = await (await get('')).json();
      for (const { id } of players.slice(0, 5)) await (await get(`/players/${id}/code`)).json();
      for (const { id } of tournaments.slice(0, 5)) {
        await (await get(`/tournaments/${id}`)).json();
        for (const sheet of ['standings', 'matches']) await (await get(`/tournaments/${id}/${sheet}.csv`)).text();
        for (const act of ['resume', 'stop']) await unlessRefused(() => get(`/tournaments/${id}/${act}`, 'POST'));
      }
      await restore(new Uint8Array(await (await get('/export')).arrayBuffer()));
      server.assertQuiet();
    },
    close: () => server.close(),
  };
}

export function savedWork(): Target<{ headers: Record<string, string>; sent: string }> {
  const server = new FuzzedServer(1000);
  const save = { version: 1, id: '0123456789abcdef', after: [], isFreshStart: false };
  const files = { 'main.py': 'import lib.a\n', 'lib/a.py': 'print(1)\n', 'table.csv': '1,2\n' };
  const mutator = new JsonMutator([
    { ...save, draft: { name: '', program: DRIVING, robot: STANDARD_CHOICE, blocks: '{}', editing: 'blocks' } },
    { ...save, draft: { name: 'team', program: { entry: 'main.py', files }, robot: ROBOT_CHOICE } },
  ]);
  return {
    make: (dice) => mutator.text(dice),
    async parse(input) {
      await server.next();
      const headers = { authorization: `Bearer ${randomUUID()}`, 'content-type': 'application/json' };
      await server.ask('/api/work?slot=bench', { method: 'POST', headers, body: input.toString() });
      return { headers, sent: input.toString() };
    },
    async use({ headers, sent }) {
      const { revision } = await (await server.ask('/api/work?slot=bench', { headers })).json();
      assert.deepStrictEqual(revision.draft.program.files, JSON.parse(sent).draft.program.files);
      await (await server.ask('/api/work/revisions?slot=bench', { headers })).json();
      server.assertQuiet();
    },
    close: () => server.close(),
  };
}
