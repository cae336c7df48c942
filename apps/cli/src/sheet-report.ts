import { mostPoints, type Season, scoreOf } from '@inktrack/formats';
import { type Note, type TableRefusal, type TableState, TICKS_PER_SECOND } from '@inktrack/protocol';
import { printable, table } from './terminal.ts';

/** The only ones that a single launch can meet. */
const REFUSALS: Partial<Record<TableRefusal, string>> = {
  robotNotHome: 'A button was not pressed, because the robot was outside home.',
  outsideLaunchArea: 'The robot drove off from outside a launch area, so it was stopped and put back.',
};

/** The score sheet, as `--json` prints it. */
export function sheetOf({ game }: Season, state: TableState) {
  const { total, missionPoints, missions } = scoreOf(game.sheet, state, game.opponent);
  return {
    name: game.sheet.name,
    total,
    missionPoints,
    inspection: state.inspection,
    tokens: state.tokens,
    missions: missions.map(({ mission, points, lines }) => ({
      id: mission.id,
      name: mission.name,
      points,
      most: mostPoints(mission, game.opponent),
      lines: lines.map(({ line, value, points }) => ({ id: line.id, text: line.text, value, points })),
    })),
  };
}

export function describeSheet(season: Season, state: TableState, notes: { tick: number; note: Note }[]): string {
  const { name, total, missionPoints, missions, inspection } = sheetOf(season, state);
  const rows = missions.map((mission) => [mission.name, String(mission.points), String(mission.most)]);
  const refusals = notes.flatMap(({ tick, note }) =>
    note.what === 'refused' ? [`At ${(tick / TICKS_PER_SECOND).toFixed(2)} s: ${REFUSALS[note.why] ?? note.why}`] : [],
  );
  const fault = inspection.fits ? 'is too tall' : 'fits in no launch area';
  const failure = inspection.passes
    ? []
    : [`With all its attachments the robot is ${inspection.size.join(' by ')} mm, and ${fault}.`];
  const summary = `Score ${total}, of which ${missionPoints} from missions.`;
  return printable([...refusals, table([[name, 'Points', 'Of'], ...rows], [0]), ...failure, summary].join('\n'));
}
