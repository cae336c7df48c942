import { setTimeout as sleep } from 'node:timers/promises';
import { ROOM_TYPE } from '@inktrack/protocol';
import { builtinProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { folderWith, serve } from '../support/command.ts';
import { withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';
import { arena, ROBOTS } from './followers.ts';

const FRAMES = 400;

async function seatFollower(room) {
  room.onMessage('*', () => {});
  room.send('program', { program: builtinProgram('follower') });
  await new Promise((resolve) => room.onMessage('checked', resolve));
  return room;
}

/** What arrives on a player's TCP socket for each second of the match: frames, state and WebSocket framing. */
async function bytesPerSecond(room) {
  const socket = room.connection.transport.ws._socket;
  const totals = [];
  await new Promise((resolve) =>
    room.onMessage('frame', () => totals.push(socket.bytesRead) > 2 * FRAMES && resolve()),
  );
  return (totals[2 * FRAMES] - totals[FRAMES]) / (FRAMES / 20);
}

/** Every HTTP byte that a new browser fetches from opening the link to seeing the match. */
function bytesToWatch(link) {
  return withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: { width: 900, height: 500 } });
    await page.goto(link);
    await page.getByRole('button', { name: 'Just watch' }).click();
    await page.locator('.name').first().waitFor();
    await sleep(3000);
    return await page.evaluate(() =>
      performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
    );
  });
}

export async function benchNetwork(): Promise<Figure[]> {
  const data = folderWith({ 'arenas/loops.json': JSON.stringify(arena) });
  const server = await serve('--data', data.path);
  try {
    const client = new Client(server.url);
    const host = await client.create(ROOM_TYPE, { name: 'Robot 1' });
    host.onMessage('*', () => {});
    const { code } = await new Promise((resolve) => host.onMessage('welcome', resolve));
    await seatFollower(host);
    for (let i = 2; i <= ROBOTS; i++) await seatFollower(await client.joinById(code, { name: `Robot ${i}` }));
    host.send('configure', { mode: 'practice', arena: 'loops.json' });
    host.send('start', {});
    return [
      { name: 'Sent to each client', value: (await bytesPerSecond(host)) / 1000, unit: 'kB/s', atMost: 10 },
      {
        name: 'Download to watch a match',
        value: (await bytesToWatch(`${server.url}/join/${code}`)) / 1000,
        unit: 'kB',
        atMost: 700,
      },
    ];
  } finally {
    await server.stop();
    data.remove();
  }
}
