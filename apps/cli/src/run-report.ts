import { hasTeams, lineUp, type MatchSetup, namesOf, type OutCause, type RobotResult } from '@inktrack/protocol';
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

/** `sides` has each robot's own name, or its team's. */
function headline(sides: string[], { robots, seconds }: HeadlessResult, isContest: boolean): string {
  const after = `after ${seconds.toFixed(2)} s`;
  if (!isContest || new Set(sides).size === 1) return `Ended ${after}.`;
  const winners = [...new Set(sides.filter((_, i) => robots[i].place === 1))];
  return winners.length === 1 ? `${winners[0]} wins ${after}.` : `A draw between ${winners.join(' and ')} ${after}.`;
}

/** What each program printed, and then a table of how the robots fared. */
export function describeResult(result: HeadlessResult, setup: MatchSetup): string {
  const { robots } = result;
  const names = robots.map(({ name }, i) =>
    robots.filter((other) => other.name === name).length > 1 ? `${name} (${i + 1})` : name,
  );
  const teams = lineUp(setup).map(({ team }) => team);
  const inTeams = hasTeams(setup.mode);
  const teamName = (team: number): string =>
    `Team ${team + 1} (${namesOf(robots.filter((_, i) => teams[i] === team)).join(' & ')})`;
  const said = robots.flatMap(({ output, error }, i) => {
    const text = [output.trimEnd(), error].filter(Boolean).join('\n');
    return text ? [`--- ${names[i]}\n${text}`] : [];
  });
  const rows = robots
    .map((robot, i) => ({ ...robot, name: names[i], team: teams[i] }))
    .sort((a, b) => a.place - b.place || a.team - b.team)
    .map((robot) => [
      String(robot.place),
      ...(inTeams ? [String(robot.team + 1)] : []),
      robot.name,
      robot.status,
      whole(robot.x),
      whole(robot.y),
      robot.heading.toFixed(1),
      whole(robot.travelled),
      whole(robot.ink),
      fate(robot),
    ]);
  const header = [
    'Place',
    ...(inTeams ? ['Team'] : []),
    'Robot',
    'Program',
    'x mm',
    'y mm',
    'Heading',
    'Drove mm',
    'Ink mm',
    '',
  ];
  const wordColumns = ['Robot', 'Program', ''].map((title) => header.indexOf(title));
  const summary = [
    headline(inTeams ? teams.map(teamName) : names, result, setup.mode !== 'practice'),
    table([header, ...rows], wordColumns),
    `Hash ${result.hash}`,
  ].join('\n');
  return printable([...said, summary].join('\n\n'));
}
