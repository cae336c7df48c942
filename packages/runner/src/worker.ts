// A thread of the pool. It plays many matches at once.

import { getPriority, setPriority } from 'node:os';
import { setImmediate as otherWork } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import type { Program } from '@inktrack/formats';
import { fitting, Match } from '@inktrack/match';
import { tryArena } from './arena-trial.ts';
import { loadEngine } from './assets.ts';
import { playWhole } from './batch-match.ts';
import { PacedMatch } from './paced-match.ts';
import { Scheduler } from './scheduler.ts';
import type { Addressed, Command, Report } from './worker-messages.ts';

/** It gets a third of a live thread's share. With the lowest priority, it would hardly run on a busy machine. */
const BACKGROUND_NICENESS = 5;

// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server.
if (workerData.isBackground && process.platform === 'linux')
  setPriority(Math.min(19, getPriority() + BACKGROUND_NICENESS));

// Ink makes the heap grow slowly, and V8 would then collect all of it every few seconds. On one busy core, each time holds
// every match up for a quarter of a second. With this it waits until the heap has doubled.
setFlagsFromString('--heap-growing-percent=100');

const engine = loadEngine();
const scheduler = new Scheduler();
const matches = new Map<number, PacedMatch>();
/** What one turn reports goes as one message, so that the main thread does not wake in the middle of it. */
const outbox: Addressed<Report>[] = [];

function report(id: number, message: Report): void {
  if (message.type === 'over' || message.type === 'closed' || message.type === 'failed') {
    matches.get(id)?.stop();
    matches.delete(id);
  }
  if (outbox.push({ ...message, id }) === 1) queueMicrotask(() => parentPort?.postMessage(outbox.splice(0)));
}

/** Fitting takes up to a second or two, so it is done in slices between the frames of live matches. */
async function fit(id: number, program: Program): Promise<void> {
  const steps = fitting(engine.python, program);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await otherWork();
  report(id, { type: 'fitted', fit: step.value });
}

/** One at a time, since each holds a sandbox and they would only slow each other. */
let fits = Promise.resolve();

function steer(command: Addressed<Command>): void {
  const { id, type } = command;
  const match = matches.get(id);
  if (type === 'close') {
    const outcome = match?.abandon();
    report(id, { type: 'closed', outcome, keyframe: command.withKeyframe ? match?.keyframe() : undefined });
  } else if (!match) return;
  else if (type === 'start') match.start();
  else if (type === 'input') match.queue(command.input);
  else if (type === 'calls') match.call(command.calls);
  else if (type === 'pace') match.setPace(command.pace);
  else if (type === 'step') match.step();
  else if (type === 'settle') match.settle();
  else if (type === 'inspect') match.inspect(command.seat, command.parts);
  else if (type === 'keyframe') report(id, { type: 'keyframe', bytes: match.keyframe() });
  else if (type === 'flush') match.flush();
}

async function obey(command: Addressed<Command>): Promise<void> {
  const { id } = command;
  const fail = (error: unknown): void => report(id, { type: 'failed', cause: String(error) });
  switch (command.type) {
    case 'check':
      return report(id, { type: 'checked', error: engine.python.findSyntaxError(command.program) });
    case 'fit':
      fits = fits.then(() => fit(id, command.program)).catch(fail);
      return;
    case 'try':
      return report(id, { type: 'tried', verdict: await tryArena(engine, command.text, command.name) });
    case 'play':
      return report(id, {
        type: 'played',
        played: await playWhole(engine, command.setup, command.isRecorded, command.inputs),
      });
    case 'open': {
      const match = await Match.create(engine, command.setup);
      matches.set(id, new PacedMatch(match, scheduler, (message) => report(id, message)));
      return;
    }
  }
  const act = (): void => {
    try {
      steer(command);
    } catch (error) {
      fail(error);
    }
  };
  const match = matches.get(id);
  if (match) match.betweenFrames(act);
  else act();
}

// Opening a match is asynchronous, and the commands after it must wait their turn.
let queue = Promise.resolve();
parentPort?.on('message', (command: Addressed<Command>) => {
  queue = queue
    .then(() => obey(command))
    .catch((error) => report(command.id, { type: 'failed', cause: String(error) }));
});
