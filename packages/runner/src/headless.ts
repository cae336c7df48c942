import { Match } from '@inktrack/match';
import { type MatchResult, type MatchSetup, type RobotResult, TICKS_PER_SECOND } from '@inktrack/protocol';
import { loadEngine } from './assets.ts';

export interface HeadlessResult extends MatchResult {
  robots: (RobotResult & { output: string })[];
}

/** Plays a whole match on this thread, as fast as it will go. */
export async function playHeadless(setup: MatchSetup): Promise<HeadlessResult> {
  const match = await Match.create(loadEngine(), setup);
  const outputs = setup.entrants.map(() => '');
  while (!match.over) {
    match.step();
    if (match.over || match.tick % (10 * TICKS_PER_SECOND) === 0) {
      // Nobody watches, but changes that are never taken would pile up.
      match.takeFrame();
      for (const { seat, kind, text } of match.takePrintouts()) if (kind === 'print') outputs[seat] += text;
    }
  }
  const result = match.result();
  return { ...result, robots: result.robots.map((robot, i) => ({ ...robot, output: outputs[i] })) };
}
