import { rotate } from '@inktrack/geometry';
import { type Frame, TICKS_PER_SECOND, type Track } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { eachPaced } from './pacing.ts';

/** Excel reads a CSV as UTF-8 only if it starts with a byte-order mark. */
const HEADER = '\ufeffseconds,seat,name,x_mm,y_mm,z_mm,heading_deg\r\n';

/** A spreadsheet would run a name that starts like a formula. */
function textCell(text: string): string {
  const inert = /^[\s=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

function headingOf([, , , x, y, z, w]: Track): number {
  const [east, north] = rotate([x, y, z, w], [0, 1, 0]);
  const heading = Math.round((Math.atan2(east, north) * 1800) / Math.PI) / 10;
  return heading === -180 ? 180 : heading;
}

/** The pieces of a CSV file, with a row for each robot in each frame, until it is out. */
export async function posesCsv(replay: Replay, only?: string): Promise<string[]> {
  const robots = replay.stage.seats.flatMap(({ name }, seat) =>
    only === undefined || name === only ? [{ seat, cell: textCell(name) }] : [],
  );
  const pieces = [HEADER];
  const addRows = ({ tick, tracks }: Frame): void => {
    const rows = robots
      .filter(({ seat }) => tracks[seat].length > 0)
      .map(({ seat, cell }) => [
        tick / TICKS_PER_SECOND,
        seat + 1,
        cell,
        ...tracks[seat].slice(0, 3),
        headingOf(tracks[seat]),
      ]);
    pieces.push(rows.map((row) => `${row.join(',')}\r\n`).join(''));
  };
  await eachPaced(replay.frames(), addRows);
  return pieces;
}
