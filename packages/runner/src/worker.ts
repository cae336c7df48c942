// A thread of the pool. It plays many matches at once.

import { getPriority, setPriority } from 'node:os';
import { setImmediate as otherWork } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import type { Program } from '@inktrack/formats';
import { fitting, Match } from '@inktrack/match';
import { tryArena } from './arena-trial.ts';
import { loadEngine } from './assets.ts';
import { playWhole } from './batch-match.ts';
import { PacedMatch } from './paced-match.ts';
import type { Addressed, Command, Report } from './worker-messages.ts';

/** It gets a third of a live thread's share. With the lowest priority, it would hardly run on a busy machine. */
const BACKGROUND_NICENESS = 5;

// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server.
if (workerData.isBackground && process.platform === 'linux')
  setPriority(Math.min(19, getPriority() + BACKGROUND_NICENESS));

const engine = loadEngine();
const matches = new Map<number, PacedMatch>();

function report(id: number, message: Report): void {
  if (message.type === 'over' || message.type === 'closed' || message.type === 'failed') {
    matches.get(id)?.stop();
    matches.delete(id);
  }
  parentPort?.postMessage({ ...message, id });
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

async function obey(command: Addressed<Command>): Promise<void> {
  const { id } = command;
  const match = matches.get(id);
  switch (command.type) {
    case 'check':
      return report(id, { type: 'checked', error: engine.python.findSyntaxError(command.program) });
    case 'fit':
      fits = fits
        .then(() => fit(id, command.program))
        .catch((error) => report(id, { type: 'failed', cause: String(error) }));
      return;
    case 'try':
      return report(id, { type: 'tried', verdict: await tryArena(engine, command.text, command.name) });
    case 'play':
      return report(id, {
        type: 'played',
        played: await playWhole(engine, command.setup, command.isRecorded, command.inputs),
      });
    case 'open':
      matches.set(id, new PacedMatch(await Match.create(engine, command.setup), (message) => report(id, message)));
      return;
    case 'start':
      return match?.start();
    case 'input':
      return match?.queue(command.input);
    case 'calls':
      return match?.call(command.calls);
    case 'pace':
      return match?.setPace(command.pace);
    case 'step':
      return match?.step();
    case 'settle':
      return match?.settle();
    case 'inspect':
      return match?.inspect(command.seat, command.parts);
    case 'keyframe':
      return match && report(id, { type: 'keyframe', bytes: match.keyframe() });
    case 'flush':
      return match?.flush();
    case 'close':
      return report(id, {
        type: 'closed',
        outcome: match?.abandon(),
        keyframe: command.withKeyframe ? match?.keyframe() : undefined,
      });
  }
}

// Opening a match is asynchronous, and the commands after it must wait their turn.
let queue = Promise.resolve();
parentPort?.on('message', (command: Addressed<Command>) => {
  queue = queue
    .then(() => obey(command))
    .catch((error) => report(command.id, { type: 'failed', cause: String(error) }));
});
