// Real colyseus.js clients, which note when their frames come.
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { FrameDecoder, ROOM_TYPE, TICK_MS } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { folderWith, serve } from '../support/command.ts';
import { arena, ROBOTS } from './followers.ts';

const heard = (room, type) => new Promise((resolve) => room.onMessage(type, resolve));

function pin(pid, cores) {
  execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', cores, String(pid)], { stdio: 'ignore' });
}

/** All the server's threads share the first core, and the clients have the others. It needs Linux. */
export async function onOneCore(work) {
  const last = availableParallelism() - 1;
  if (process.platform !== 'linux' || last === 0) throw new Error('This suite needs Linux, and two cores.');
  const data = folderWith({ 'arenas/loops.json': JSON.stringify(arena) });
  // It inherits the one core, and so starts as it would on such a machine.
  pin(process.pid, '0');
  const starting = serve('--data', data.path);
  pin(process.pid, `1-${last}`);
  const server = await starting;
  try {
    return await work(server);
  } finally {
    pin(process.pid, `0-${last}`);
    await server.stop();
    data.remove();
  }
}

export class Onlooker {
  arrivals = [];
  refusals = [];
  tick = 0;

  /** Only one in each room `decodes`, or the clients would be slower than the server. */
  constructor(room, decodes = false) {
    const decoder = new FrameDecoder();
    this.room = room;
    room.onMessage('*', () => {});
    room.onMessage('refused', ({ reason }) => this.refusals.push(reason));
    room.onMessage('frame', (bytes) => {
      if (decodes) this.tick = decoder.decode(bytes).tick;
      this.arrivals.push({ at: performance.now(), tick: this.tick });
    });
  }

  get gapsMs() {
    return this.arrivals.slice(1).map(({ at }, i) => at - this.arrivals[i].at);
  }

  /** Its match's clock against real time, in per cent. */
  get pace() {
    const [first, last] = [this.arrivals[0], this.arrivals.at(-1)];
    return (100 * (last.tick - first.tick) * TICK_MS) / (last.at - first.at);
  }
}

/** A room on the shared scene's arena, with a client and a program for each of its 32 robots. The host is first. */
export async function fullRoom({ url }, program) {
  const client = new Client(url);
  const host = new Onlooker(await client.create(ROOM_TYPE, { name: 'Robot 1' }), true);
  const { code } = await heard(host.room, 'welcome');
  const players = [host];
  for (let i = 2; i <= ROBOTS; i++) players.push(new Onlooker(await client.joinById(code, { name: `Robot ${i}` })));
  await Promise.all(
    players.map(async ({ room }) => {
      room.send('program', { program });
      const { error } = await heard(room, 'checked');
      if (error) throw new Error(error);
    }),
  );
  host.room.send('configure', { mode: 'practice', arena: 'loops.json' });
  return players;
}
