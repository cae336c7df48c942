// Whatever its clients send, a server logs no fault, no match fails, and the next to come gets in.
import assert from 'node:assert';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { practiceSeason, standardRobot } from '@inktrack/formats';
import { FrameDecoder, MEET_ROOM_TYPE, ROOM_TYPE, USUAL_NOISE } from '@inktrack/protocol';
import { Client, type Room } from 'colyseus.js';
import type { Dice } from '../dice.ts';
import { JsonMutator, jsonText } from '../mutate-json.ts';
import { DRIVING, fixture, ROBOT_CHOICE } from '../samples.ts';
import type { Target } from '../target.ts';
import { FuzzedServer } from '../test-server.ts';

/** Its sender's place among the clients, its type and its payload. Without a type, the payload is raw bytes in hexadecimal. */
type Message = [sender: number, type: string | null, payload: unknown];

/** Lets matches and threads get on between messages. No verdict depends on it. */
const GAP_MS = 25;
const MESSAGES_PER_INPUT = 14;

const place = { x: -880, y: -430, heading: 10 };
const robotFile = { name: 'mine.json', text: JSON.stringify(standardRobot()) };

const ROOM_MESSAGES: Message[] = [
  [1, 'takeSeat', { name: 'Bo' }],
  [0, 'configure', { mode: 'sumo', arena: 'blank' }],
  [0, 'configure', { mode: 'practice', arena: 'own' }],
  [0, 'bringArena', { name: 'mine.json', text: JSON.stringify(fixture('arena-v1.json')) }],
  [0, 'addBots', { level: 'easy', count: 2 }],
  [0, 'allowBrowser', { allowed: true }],
  [0, 'driver', { driver: 'browser' }],
  [0, 'driver', { driver: 'hand' }],
  [0, 'program', { program: DRIVING, robot: ROBOT_CHOICE, waits: false }],
  [0, 'program', { program: DRIVING, robot: { ...ROBOT_CHOICE, own: null } }],
  [0, 'setUp', { arena: 'blank', start: place, rivals: ['easy'], seed: 1 }],
  [0, 'setUp', { arena: 'tidewatch', start: null, rivals: [], seed: 1, scored: true }],
  [0, 'setUp', { arena: 'tron', start: { ...place, z: 0 }, rivals: ['hard'], seed: 2 }],
  [0, 'button', { button: 'center', down: true }],
  [0, 'inspect', { values: true, beams: true }],
  [0, 'steer', { forward: 1, turn: 0.5, pen: true }],
  [0, 'calls', { run: '<run>', batch: 1, calls: [{ name: 'screen.text', values: [0, 1, 1, 0], text: 'Hi' }] }],
  [0, 'ended', { run: '<run>', failed: false }],
  [0, 'pace', { speed: 2, paused: false }],
  [0, 'remove', { seatId: '<seat>' }],
  ...['start', 'start', 'rejoin', 'leaveSeat', 'removeBots', 'toLobby', 'halt', 'step', 'eraseInk'].map(
    (type): Message => [0, type, {}],
  ),
];

/** Client 0 is a team's member, and client 1 the referee. */
const meetSamples = (): Message[] => [
  [0, 'edit', { base: '<revision>', entry: 'main.py', files: { ...DRIVING.files, 'old.py': null } }],
  [0, 'point', { pointer: { x: 1, y: 2 } }],
  [0, 'rename', { name: 'Cy' }],
  [0, 'savePosition', { name: 'Left', place, worn: ['Plough'] }],
  [0, 'deletePosition', { name: 'Left' }],
  [0, 'handle', { handling: { act: 'place', place } }],
  [0, 'handle', { handling: { act: 'wear', attachments: ['<attachment>'] } }],
  [0, 'handle', { handling: { act: 'put', thing: '<thing>', place } }],
  [0, 'handle', { handling: { act: 'load', thing: '<thing>' } }],
  [0, 'handle', { handling: { act: 'fetch' } }],
  [0, 'launch', { entry: 'main.py' }],
  [0, 'button', { button: 'left', down: true }],
  [0, 'robot', { kind: 'file', ...robotFile }],
  [0, 'robot', { kind: 'fitted', entry: 'main.py', corrections: ROBOT_CHOICE.corrections }],
  [0, 'noise', { noise: USUAL_NOISE }],
  [0, 'trials', { entry: 'main.py', count: 2, presses: ['left'] }],
  [1, 'giveControl', { to: null }],
  [1, 'rule', { ruling: { act: 'correct', line: 'tokens', value: 2, reason: 'Touched' } }],
  [1, 'rule', { ruling: { act: 'pause' } }],
  [1, 'addTeam', { name: 'Greens' }],
  [1, 'renameTeam', { team: '<team>', name: 'Pinks' }],
  [1, 'season', { file: { name: 'season.json', text: JSON.stringify(practiceSeason()) } }],
  [1, 'call', { teams: ['<team>'], noise: USUAL_NOISE }],
  [1, 'dropResult', { team: '<team>', round: 1 }],
  ...['look', 'sit', 'sit', 'removeTeam', 'newCode'].map((type): Message => [1, type, { team: '<team>' }]),
  ...['askControl', 'stopTrials', 'start', 'skip', 'reset', 'rejoin'].map((type): Message => [0, type, {}]),
  ...['start', 'dismiss'].map((type): Message => [1, type, {}]),
];

/** Valid messages in any order, of which some are changed, and some come from the wrong client. */
function conversation(dice: Dice, samples: Message[], mutator: JsonMutator): string {
  const messages = Array.from({ length: MESSAGES_PER_INPUT }, (): Message => {
    const [sender, type, payload] = dice.pick(samples);
    if (dice.chance(0.5)) return [dice.chance(0.9) ? sender : 1 - sender, type, payload];
    if (dice.chance(0.9)) return [sender, type, mutator.value(dice, payload)];
    if (dice.chance(0.3)) return [sender, dice.pick(['__proto__', 'constructor', '*', '']), payload];
    // 13 and 17 are how Colyseus begins a message, and from 0x80 on MessagePack has its lists and extensions.
    const bytes = Array.from({ length: dice.below(12) }, () => dice.pick([dice.below(256), 0xc0 + dice.below(32)]));
    return [sender, null, Buffer.from([dice.pick([13, 17]), 0xa4, ...Buffer.from('step'), ...bytes]).toString('hex')];
  });
  return JSON.stringify(messages);
}

/** A real client, which keeps the last message of each type. */
class Talker {
  readonly heard = new Map<string | number, Record<string, unknown>>();
  readonly faults: unknown[] = [];
  private readonly left: Promise<unknown>;

  constructor(readonly room: Room) {
    const decoder = new FrameDecoder();
    this.left = new Promise((resolve) => room.onLeave(resolve));
    room.onMessage('frame', (bytes) => {
      try {
        decoder.decode(bytes);
      } catch (error) {
        this.faults.push(error);
      }
    });
    room.onMessage('*', (type, message) => {
      this.heard.set(type, message);
      if (type === 'refused' && message.reason === 'matchFailed') this.faults.push('A match or a request failed');
    });
  }

  async first(type: string): Promise<Record<string, unknown>> {
    while (!this.heard.has(type)) await pause(5);
    return this.heard.get(type) ?? {};
  }

  async say(type: string | null, payload: unknown): Promise<void> {
    if (!this.room.connection.isOpen) return;
    if (type === null) this.room.connection.send(Buffer.from(String(payload), 'hex'));
    else this.room.send(type, payload);
    const socket = Reflect.get(this.room.connection.transport, 'ws');
    socket.ping();
    await Promise.race([once(socket, 'pong'), this.left]);
    await pause(GAP_MS);
  }

  async leave(): Promise<void> {
    if (this.room.connection.isOpen) await this.room.leave();
  }
}

interface Venue {
  talkers: Talker[];
  /** What words such as `<team>` stand for just now. */
  facts(): Record<string, unknown>;
  /** Lets one more client in, and clears the place up. */
  finish(): Promise<void>;
}

function messagesTo(
  samples: Message[],
  open: (server: FuzzedServer, variety: number) => Promise<Venue>,
): Target<Buffer> {
  const [server, mutator] = [new FuzzedServer(), new JsonMutator(samples.map(([, , payload]) => payload))];
  return {
    make: (dice) => conversation(dice, samples, mutator),
    parse: (input) => input,
    async use(input) {
      await server.next();
      const { talkers, facts, finish } = await open(server, input.length);
      for (const [sender, type, payload] of JSON.parse(input.toString())) {
        const known = facts();
        const filled = JSON.parse(JSON.stringify(payload), (_, value) =>
          typeof value === 'string' && Object.hasOwn(known, value) ? (known[value] ?? 0) : value,
        );
        // MessagePack's writer cannot nest as deeply as JSON's reader.
        await talkers[sender].say(
          type,
          JSON.stringify(filled).includes('<deep') ? filled : JSON.parse(jsonText(filled)),
        );
      }
      await finish();
      for (const talker of talkers) await talker.leave();
      server.assertQuiet();
      const faults = talkers.flatMap((talker) => talker.faults);
      assert(faults.length === 0, String(faults[0]));
    },
    close: () => server.close(),
  };
}

/** An input of even length goes to a workbench, and any other to a room with a lobby. */
export const roomMessages = (): Target<Buffer> =>
  messagesTo(ROOM_MESSAGES, async ({ url }, variety) => {
    const host = new Talker(await new Client(url).create(ROOM_TYPE, { name: 'Ada', bench: variety % 2 === 0 }));
    const { code, seatId } = await host.first('welcome');
    const enter = async () => new Talker(await new Client(url).joinById(String(code || host.room.roomId)));
    return {
      talkers: [host, await enter()],
      facts: () => ({ '<run>': host.heard.get('runHere')?.run, '<seat>': seatId }),
      async finish() {
        const late = await enter();
        await late.first('welcome');
        await late.leave();
        await host.say('toLobby', {});
        await host.say('halt', {});
      },
    };
  });

export const meetMessages = (): Target<Buffer> =>
  messagesTo(meetSamples(), async (server) => {
    const body = JSON.stringify({ name: 'Club', teams: ['Reds', 'Blues'] });
    const headers = { 'content-type': 'application/json' };
    const { id, key } = await (await server.ask('/api/meets', { method: 'POST', headers, body })).json();
    const enter = async (door: string, name?: string) =>
      new Talker(await new Client(server.url).joinOrCreate(MEET_ROOM_TYPE, { door, name }));
    const referee = await enter(key, 'Ref');
    const [team] = Object(await referee.first('view')).teams;
    const member = await enter(team.code, 'Ada');
    await member.first('project');
    await member.say('askControl', {});
    const table = () => Object(member.heard.get('view')).table;
    return {
      talkers: [member, referee],
      facts: () => ({
        '<team>': team.id,
        '<revision>': (member.heard.get('edited') ?? member.heard.get('project'))?.revision,
        '<thing>': table()?.state?.atHand[0],
        '<attachment>': Object(member.heard.get('robot')).robot?.attachments?.[0]?.name,
      }),
      async finish() {
        const late = await enter(id);
        await late.first('view');
        await late.leave();
        await referee.say('deleteMeet', {});
      },
    };
  });
