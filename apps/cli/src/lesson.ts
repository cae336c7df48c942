import type { Step } from '@inktrack/formats/lesson';
import type { Failure, Shortfall } from '@inktrack/protocol/goals';
import { loadLesson, playStep } from '@inktrack/runner';
import type { Command } from 'commander';
import { ExitCode } from './exit-code.ts';
import { printable } from './terminal.ts';

type Trial = Awaited<ReturnType<typeof playStep>>;

const FAILURES: Partial<Record<Failure, string>> = {
  ink: 'the robot hit ink',
  boundary: 'the robot hit the boundary',
  idle: 'the robot stood still',
  fell: 'the robot fell off',
};

function describeShortfall(lack: Shortfall): string {
  switch (lack.kind) {
    case 'away':
      return `${lack.mm} mm away`;
    case 'moving':
      return 'still moving';
    case 'neverMoved':
      return 'never moved';
    case 'askew':
      return `${Math.abs(lack.degrees)} degrees off`;
    case 'unvisited':
      return `missed place ${lack.place} by ${lack.nearestMm} mm`;
    case 'noInk':
      return 'no ink';
    case 'partlyDrawn':
      return `${lack.percent}% drawn`;
    case 'strayInk':
      return 'ink off the shape';
    case 'offLine':
      return `left the line at ${lack.seconds} s`;
    case 'tooShort':
      return `only ${lack.mm} mm`;
    case 'silent':
      return 'nothing printed';
    case 'otherWords':
      return 'something else printed';
    case 'lasted':
      return `only ${lack.seconds} s`;
    case 'rivalsLeft':
      return 'not the last one in';
    case 'late':
      return 'out of time';
  }
}

function describeTrial({ state, failure, seconds, shortfalls, traceback }: Trial): string {
  if (state === 'passed') return `passes after ${seconds} s`;
  if (failure === 'error') return `stops with an error:\n${traceback?.replace(/^/gm, '      ')}`;
  const lacks = Object.entries(shortfalls).map(([name, lack]) => `${name}: ${describeShortfall(lack)}`);
  return `does not pass (${[failure && FAILURES[failure], ...lacks].filter(Boolean).join('; ')})`;
}

/** Prints how the step's two programs fare, and returns whether that is as it should be. */
async function checkStep(step: Step, index: number): Promise<boolean> {
  const solution = await playStep(step, step.solution);
  const starter = await playStep(step, step.starter);
  const isSound = solution.state === 'passed' && starter.state !== 'passed';
  const lines = [
    `Step ${index + 1}, ${step.title}: ${isSound ? 'fine' : 'NEEDS MENDING'}`,
    `  The solution ${describeTrial(solution)}`,
    `  The starter ${starter.state === 'passed' ? 'already ' : ''}${describeTrial(starter)}`,
  ];
  console.log(printable(lines.join('\n')));
  return isSound;
}

async function checkLesson(path: string): Promise<void> {
  const { title, steps } = loadLesson(path);
  let faults = 0;
  for (const [index, step] of steps.entries()) if (!(await checkStep(step, index))) faults++;
  const outcome = faults > 0 ? `is not ready: mend ${faults} of its steps.` : 'is ready.';
  console.log(printable(`"${title}" ${outcome}`));
  if (faults > 0) process.exitCode = ExitCode.failed;
}

export function addLessonCommand(program: Command): void {
  program
    .command('lesson')
    .description('check a lesson: its form, that each solution passes, and that no starter does')
    .argument('<file>', 'a lesson, in YAML')
    .action(checkLesson);
}
