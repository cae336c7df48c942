import type { ModeName, OutCause, RobotResult } from '@inktrack/protocol';
import type { HeadlessResult } from '@inktrack/runner';
import { printable, table } from './terminal.ts';

const CAUSES: Record<OutCause, string> = {
  ink: 'hit ink',
  boundary: 'hit the boundary',
  idle: 'stood still',
  fell: 'fell off',
  ring: 'left the ring',
  error: 'was put out for an error',
};

const whole = (value: number): string => String(Math.round(value) + 0);

function fate({ outCause, outAt }: RobotResult): string {
  return outCause === null ? '' : `${CAUSES[outCause]} at ${outAt?.toFixed(2)} s`;
}

function headline(names: string[], { robots, seconds }: HeadlessResult, mode: ModeName): string {
  const after = `after ${seconds.toFixed(2)} s`;
  if (mode === 'practice' || robots.length === 1) return `Ended ${after}.`;
  const winners = names.filter((_, i) => robots[i].place === 1);
  return winners.length === 1 ? `${winners[0]} wins ${after}.` : `A draw between ${winners.join(' and ')} ${after}.`;
}

/** What each program printed, and then a table of how the robots fared. */
export function describeResult(result: HeadlessResult, mode: ModeName): string {
  const { robots } = result;
  const names = robots.map(({ name }, i) =>
    robots.filter((other) => other.name === name).length > 1 ? `${name} (${i + 1})` : name,
  );
  const said = robots.flatMap(({ output, error }, i) => {
    const text = [output.trimEnd(), error].filter(Boolean).join('\n');
    return text ? [`--- ${names[i]}\n${text}`] : [];
  });
  const rows = robots
    .map((robot, i) => ({ ...robot, name: names[i] }))
    .sort((a, b) => a.place - b.place)
    .map((robot) => [
      String(robot.place),
      robot.name,
      robot.status,
      whole(robot.x),
      whole(robot.y),
      robot.heading.toFixed(1),
      whole(robot.travelled),
      whole(robot.ink),
      fate(robot),
    ]);
  const header = ['Place', 'Robot', 'Program', 'x mm', 'y mm', 'Heading', 'Drove mm', 'Ink mm', ''];
  const summary = [headline(names, result, mode), table([header, ...rows], [1, 2, 8]), `Hash ${result.hash}`].join(
    '\n',
  );
  return printable([...said, summary].join('\n\n'));
}
