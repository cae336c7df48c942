// A robot, arena, season or lesson that is accepted can be played, and one that is saved opens again.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import {
  type Arena,
  adviceOn,
  bioglowSheet,
  inspectRobot,
  parseArena,
  parseRobot,
  parseSeason,
  practiceSeason,
  type Robot,
  wearing,
} from '@inktrack/formats';
import { type Lesson, parseLesson, passagesOf } from '@inktrack/formats/lesson';
import { Judge } from '@inktrack/protocol/goals';
import { BUILTIN_LESSONS, lessonFilesIn } from '@inktrack/runner';
import { parse, stringify } from 'yaml';
import { setupOfStep } from '../../../packages/runner/src/lesson-trial.ts';
import type { Dice } from '../dice.ts';
import { mutateText } from '../mutate-bytes.ts';
import { JsonMutator } from '../mutate-json.ts';
import { openMatch, playArena, playRobot } from '../playing.ts';
import { fileAt, fixture, sampleArenas, sampleRobots } from '../samples.ts';
import { assertFinite, isClearError, type Target, unlessRefused } from '../target.ts';

/** Piles up only those changes that the parser takes, which leads to files that are valid and very odd. */
function wander(dice: Dice, mutator: JsonMutator, sample: unknown, read: (text: string) => unknown): string {
  let current = sample;
  for (let step = 0; step < 30; step++) {
    const next = mutator.value(dice, current);
    const text = JSON.stringify(next);
    try {
      read(text);
      current = next;
    } catch (error) {
      if (!isClearError(error)) return text;
    }
  }
  return JSON.stringify(current);
}

function jsonFile<Parsed>(
  samples: unknown[],
  read: (text: string, fileName: string) => Parsed,
  use: (parsed: Parsed) => Promise<void>,
): Target<Parsed> {
  const mutator = new JsonMutator(samples);
  return {
    make(dice) {
      if (dice.chance(0.3)) return wander(dice, mutator, dice.pick(samples), (text) => read(text, 'the file'));
      return dice.chance(0.95) ? mutator.text(dice) : mutateText(dice, JSON.stringify(dice.pick(samples)));
    },
    parse: (input) => read(input.toString(), 'the file'),
    use(parsed) {
      const saved = JSON.stringify(parsed);
      assert(JSON.stringify(read(saved, 'the saved file')) === saved, 'It changes when it is saved and opened');
      return use(parsed);
    },
  };
}

export function robot(): Target<Robot> {
  const table = practiceSeason();
  return jsonFile(sampleRobots(), parseRobot, async (design) => {
    assertFinite([adviceOn(design, table), inspectRobot(design, table)], 'advice');
    const last = design.attachments?.at(-1);
    await playRobot(last ? wearing(design, [last.name]) : design);
  });
}

export const arena = (): Target<Arena> => jsonFile(sampleArenas(), parseArena, playArena);

export function season(): Target<Arena> {
  const ours = practiceSeason();
  const sheets = [ours.game.sheet, ours.game.sheet, bioglowSheet(), fixture('sheet-v1.json')];
  return jsonFile(
    sheets.map((sheet) => ({ ...ours, game: { ...ours.game, sheet } })),
    parseSeason,
    playArena,
  );
}

export function lesson(): Target<Lesson> {
  const files = lessonFilesIn(BUILTIN_LESSONS).map((path) => readFileSync(path));
  const texts = [...files, fileAt('packages/formats/fixtures/lesson-v1.yaml')].map(String);
  const mutator = new JsonMutator(texts.map((text) => parse(text)));
  const tried = new Set<string>();
  return {
    make: (dice) => (dice.chance(0.6) ? stringify(mutator.value(dice)) : mutateText(dice, dice.pick(texts))),
    parse: (input) => parseLesson(input.toString(), 'the lesson'),
    async use({ steps }) {
      for (const step of steps) {
        // Most steps are as they were, and a match is dear.
        if (tried.has(JSON.stringify(step))) continue;
        for (const markup of [step.text, ...step.hints]) passagesOf(markup);
        const match = await unlessRefused(() => openMatch(setupOfStep(step, step.solution)));
        if (!match) continue;
        const judge = new Judge(step.goal, match.keyframe());
        match.step();
        judge.see(match.takeFrame());
        judge.hear({ seat: 0, kind: 'print', text: '1\n' });
        judge.end('finished');
        assertFinite(judge.verdict, 'verdict');
        if (tried.size < 100) tried.add(JSON.stringify(step));
      }
    },
  };
}
