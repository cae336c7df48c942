import { setTimeout as sleep } from 'node:timers/promises';
import { singleFileProgram } from '@inktrack/formats';
import { seededRandom } from '@inktrack/geometry';
import { FrameDecoder, ROOM_TYPE, TICK_MS } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { button } from '../browser/classroom.ts';
import { serve } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { openSlowLink } from '../support/slow-link.ts';
import { exposeViewer, inPage, median, withBrowser } from './browser.ts';
import type { Figure } from './figure.ts';

const CIRCLING = singleFileProgram(`${PRELUDE}pen.down()\nrobot.drive(200, 30)\nwhile True: wait(100)`);
const DELAY_MS = 150;
const JITTER_MS = 75;
const STALL_MS = 2000;
/** A picture whose clock moves by less than this share of the time since the last has stalled, and by more has jumped. */
const EVEN = { least: 0.5, most: 1.5 };

function watch() {
  window.pictures = [];
  viewer.afterEachPicture(() => pictures.push({ at: Date.now(), shownMs: 1000 * viewer.seconds }));
}

/** Starts a match, and returns its code and a function that tells when the server sent a moment of it. */
async function startMatch(server) {
  const host = await new Client(server.url).create(ROOM_TYPE, { name: 'Robot' });
  host.onMessage('*', () => {});
  const { code } = await new Promise((resolve) => host.onMessage('welcome', resolve));
  host.send('program', { program: CIRCLING });
  await new Promise((resolve) => host.onMessage('checked', resolve));
  const decoder = new FrameDecoder();
  const sent = [];
  host.onMessage('frame', (bytes) => sent.push({ at: Date.now(), ms: TICK_MS * decoder.decode(bytes).tick }));
  host.send('configure', { mode: 'practice', arena: 'blank' });
  host.send('start', {});
  const sentAt = (ms) => {
    const frame = sent.findLast((each) => each.ms <= ms);
    return frame.at + ms - frame.ms;
  };
  return { code, sentAt };
}

async function measure(browser, server, link): Promise<Figure[]> {
  const { code, sentAt } = await startMatch(server);
  const page = await browser.newPage({ viewport: { width: 900, height: 520 }, deviceScaleFactor: 0.25 });
  await page.goto(`${link.url}/join/${code}`);
  await button(page, 'Just watch').click();
  await exposeViewer(page);
  await page.waitForFunction(() => viewer.seconds > 1);
  await inPage(page, watch);
  const watchFor = async (seconds) => {
    await page.evaluate('pictures.length = 0');
    await sleep(1000 * seconds);
    const pictures = await page.evaluate('pictures');
    return pictures.slice(1).map(({ at, shownMs }, i) => ({
      at,
      pace: (shownMs - pictures[i].shownMs) / (at - pictures[i].at),
      lagMs: at - sentAt(shownMs),
    }));
  };
  const lagOf = (pictures) => median(pictures.map(({ lagMs }) => lagMs));
  const stalls = (pictures) => pictures.filter(({ pace }) => pace < EVEN.least).length;
  const jumps = (pictures) => pictures.filter(({ pace }) => pace > EVEN.most).length;

  // It remembers for 15 seconds how busy loading kept the page.
  const lan = await watchFor(22);
  const lanLagMs = lagOf(lan.slice(-50));
  const random = seededRandom(1);
  link.delayOf = () => DELAY_MS + JITTER_MS * (2 * random() - 1);
  const adapting = await watchFor(3);
  const jittery = await watchFor(30);
  link.stall(STALL_MS);
  const resumedAt = Date.now() + STALL_MS;
  const stalled = await watchFor(10);
  if (stalls(stalled) === 0) throw new Error('The stall did not reach the picture.');
  const caughtUp = stalled.find(({ at, lagMs }) => at > resumedAt && lagMs < lagOf(jittery) + 50);
  link.delayOf = () => 0;
  const calm = await watchFor(19);
  const all = [...lan, ...adapting, ...jittery, ...stalled, ...calm];
  const percent = (count) => (100 * count) / jittery.length;
  return [
    { name: 'The picture is behind the server on a LAN by', value: lanLagMs, unit: 'ms', atMost: 160 },
    { name: 'With delay and jitter', value: lagOf(jittery), unit: 'ms', atMost: DELAY_MS + JITTER_MS + 175 },
    { name: 'Pictures meanwhile', value: jittery.length, unit: 'pictures', atLeast: 200 },
    { name: 'Those that stall', value: percent(stalls(jittery)), unit: '%', atMost: 1 },
    { name: 'Those that jump', value: percent(jumps(jittery)), unit: '%', atMost: 1 },
    {
      name: 'Catching up after two seconds of silence',
      value: (caughtUp?.at - resumedAt) / 1000,
      unit: 's',
      atMost: 3,
    },
    { name: 'Behind again once the jitter has ended', value: lagOf(calm.slice(-10)), unit: 'ms', atMost: 160 },
    {
      name: 'Backward steps in the whole run',
      value: all.filter(({ pace }) => pace < 0).length,
      unit: 'steps',
      atMost: 0,
    },
  ];
}

export async function benchSmoothness(): Promise<Figure[]> {
  const server = await serve();
  const link = await openSlowLink(server.port);
  try {
    return await withBrowser((browser) => measure(browser, server, link));
  } finally {
    link.close();
    await server.stop();
  }
}
