// `npm run bench` runs every suite; `npm run bench -- tick network` runs those named.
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

for (const suite of names) {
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
