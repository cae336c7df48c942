import type { Fit, Program } from '@inktrack/formats';
import { fitRobot, Match } from '@inktrack/match';
import {
  type LoggedInput,
  type MatchResult,
  type MatchSetup,
  type RobotResult,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import { loadEngine } from './assets.ts';

export interface HeadlessResult extends MatchResult {
  robots: (RobotResult & { output: string })[];
}

export function fitProgram(program: Program): Fit {
  return fitRobot(loadEngine().python, program);
}

/** Plays a whole match on this thread, as fast as it will go. `watchesButtons` tells which programs have read theirs. */
export async function playHeadless(
  setup: MatchSetup,
  inputs: LoggedInput[] = [],
): Promise<{ result: HeadlessResult; watchesButtons: boolean[] }> {
  const due = [...inputs].sort((a, b) => a.tick - b.tick).reverse();
  const match = await Match.create(loadEngine(), setup);
  const outputs = setup.entrants.map(() => '');
  while (!match.over) {
    for (let next = due.at(-1); next && next.tick <= match.tick; next = due.at(-1)) {
      match.apply(next.input);
      due.pop();
    }
    match.step();
    if (match.over || match.tick % (10 * TICKS_PER_SECOND) === 0) {
      // Nobody watches, but changes that are never taken would pile up.
      match.takeFrame();
      for (const { seat, kind, text } of match.takePrintouts()) if (kind === 'print') outputs[seat] += text;
    }
  }
  const result = match.result();
  return {
    result: { ...result, robots: result.robots.map((robot, i) => ({ ...robot, output: outputs[i] })) },
    watchesButtons: match.seats.map(({ robot }) => robot.hub.buttons.watched),
  };
}
