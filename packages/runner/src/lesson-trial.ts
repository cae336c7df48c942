import { singleFileProgram, standardRobot, withPlainSpaces } from '@inktrack/formats';
import { type CodeLine, LESSON_LIMITS, type Step, sourceOf } from '@inktrack/formats/lesson';
import { Match } from '@inktrack/match';
import { FrameDecoder, FrameEncoder, type MatchSetup, TICKS_PER_FRAME } from '@inktrack/protocol';
import { Judge, type Verdict } from '@inktrack/protocol/goals';
import { builtinProgram, loadEngine } from './assets.ts';

/** The match that a workbench plays for this step. */
export function setupOfStep({ arena, start, rivals, seed }: Step, code: CodeLine[]): MatchSetup {
  const program = singleFileProgram(withPlainSpaces(sourceOf(code)));
  const entrants = [
    { name: 'The robot', robot: standardRobot(), program, start: start ?? undefined },
    ...rivals.map((level) => ({ name: `The ${level} bot`, robot: standardRobot(), program: builtinProgram(level) })),
  ];
  if (arena === 'tron') return { mode: 'tron', seed, entrants };
  // The goal's own limit always comes first.
  return { mode: 'practice', seed, entrants, arena, seconds: LESSON_LIMITS.seconds + 1 };
}

/** Runs code in a step until there is a verdict. Frames are packed and unpacked, so that they round as a page's do. */
export async function playStep(step: Step, code: CodeLine[]): Promise<Verdict & { traceback: string | null }> {
  const match = await Match.create(loadEngine(), setupOfStep(step, code));
  const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
  encoder.encode(match.takeFrame());
  const keyframe = match.keyframe();
  const judge = new Judge(step.goal, { ...decoder.decode(encoder.encodeKeyframe(keyframe)), stage: keyframe.stage });
  while (judge.verdict.state === 'running') {
    for (let i = 0; i < TICKS_PER_FRAME && !match.over; i++) match.step();
    judge.see(decoder.decode(encoder.encode(match.takeFrame())));
    for (const printout of match.takePrintouts()) if (printout.seat === 0) judge.hear(printout);
    if (match.over) judge.end('finished');
  }
  return { ...judge.verdict, traceback: match.result().robots[0].error };
}
