// `npm run bench` runs every suite; `npm run bench -- tick network` runs those named.
import { spawnSync } from 'node:child_process';
import { benchArenas } from './arenas.ts';
import { benchBots } from './bots.ts';
import { benchDrawing } from './drawing.ts';
import { benchFit } from './fit.ts';
import { benchFll } from './fll.ts';
import { benchLessonBot } from './lesson-bot.ts';
import { benchLoad } from './load.ts';
import { benchMatches } from './matches.ts';
import { benchMemory } from './memory.ts';
import { benchModes } from './modes.ts';
import { benchNetwork } from './network.ts';
import { benchQuality } from './quality.ts';
import { benchRematches } from './rematches.ts';
import { benchReplay } from './replay.ts';
import { benchSmoothness } from './smoothness.ts';
import { benchTick } from './tick.ts';
import { benchTournament } from './tournament.ts';
import { benchTrail } from './trail.ts';
import { benchWorkbench } from './workbench.ts';

const SUITES = {
  tick: benchTick,
  matches: benchMatches,
  network: benchNetwork,
  drawing: benchDrawing,
  trail: benchTrail,
  quality: benchQuality,
  rematches: benchRematches,
  smoothness: benchSmoothness,
  bots: benchBots,
  modes: benchModes,
  lesson: benchLessonBot,
  fit: benchFit,
  fll: benchFll,
  replay: benchReplay,
  workbench: benchWorkbench,
  arenas: benchArenas,
  tournament: benchTournament,
  load: benchLoad,
  memory: benchMemory,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

async function runHere(suite) {
  console.log(`\n${suite}`);
  for (const { name, value, unit, atLeast, atMost } of await SUITES[suite]()) {
    const target = [atLeast !== undefined && `at least ${atLeast}`, atMost !== undefined && `at most ${atMost}`]
      .filter(Boolean)
      .join(', ');
    const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    const verdict = target && `${met ? 'ok' : 'MISSED'} (${target})`;
    console.log(
      `  ${name.padEnd(66)}${String(Number(value.toPrecision(3))).padStart(7)} ${unit.padEnd(12)} ${verdict}`.trimEnd(),
    );
    if (!met) process.exitCode = 1;
  }
}

/** In a process of its own, a suite finds no heap or compiled code that another has left. */
function runApart(suite) {
  const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], suite], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

if (names.length === 1) await runHere(names[0]);
else names.forEach(runApart);
