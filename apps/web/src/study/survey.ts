import type { Arena } from '@inktrack/formats';
import type { Frame } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { eachPaced } from './pacing.ts';
import type { Point } from './plan.ts';

const CELL_MM = 20;
/** Further than any robot drives between two frames. It was put somewhere else. */
const LONGEST_STEP_MM = 200;
/** Cells are numbered by row and column, and no arena has this many of either. */
const COLUMNS = 1 << 14;

/** A place, with the mm that were driven there or the number of crashes. */
export interface Spot {
  at: Point;
  weight: number;
}

export type Measure = 'driving' | 'crashes';

const cellOf = (mm: number): number => Math.round(mm / CELL_MM) + COLUMNS / 2;
const middleOf = (cell: number): number => (cell - COLUMNS / 2) * CELL_MM;

/** Where robots drove and crashed, over any number of matches. Robots with the same name count as one. */
export class Survey {
  /** The largest of the matches' arenas. */
  arena: Arena | undefined;
  readonly arenaNames = new Set<string>();
  private readonly robots = new Map<string, { cells: Map<number, number>; crashes: Point[] }>();

  get names(): string[] {
    return [...this.robots.keys()];
  }

  async add(replay: Replay, signal?: AbortSignal): Promise<void> {
    const { arena, seats } = replay.stage;
    if (!this.arena || arena.size[0] > this.arena.size[0]) this.arena = arena;
    this.arenaNames.add(arena.name);
    const robots = seats.map(({ name }) => {
      const robot = this.robots.get(name) ?? { cells: new Map<number, number>(), crashes: [] as Point[] };
      this.robots.set(name, robot);
      return robot;
    });
    for (const event of replay.events)
      if (event.kind === 'out' && event.cause !== 'idle' && event.cause !== 'error')
        robots[event.seat].crashes.push([event.at[0], event.at[1]]);
    let before: Frame | undefined;
    const addFrame = (frame: Frame): void => {
      for (const [seat, { cells }] of robots.entries()) {
        const [from, to] = [before?.tracks[seat], frame.tracks[seat]];
        const mm = from?.length && to.length ? Math.hypot(to[0] - from[0], to[1] - from[1]) : 0;
        if (mm === 0 || mm > LONGEST_STEP_MM) continue;
        const cell = cellOf(to[1]) * COLUMNS + cellOf(to[0]);
        cells.set(cell, (cells.get(cell) ?? 0) + mm);
      }
      before = frame;
    };
    await eachPaced(replay.frames(), addFrame, signal);
  }

  spots(measure: Measure, only?: string): Spot[] {
    const robots = [...this.robots].flatMap(([name, robot]) => (only === undefined || name === only ? [robot] : []));
    if (measure === 'crashes') return robots.flatMap(({ crashes }) => crashes.map((at) => ({ at, weight: 1 })));
    return robots.flatMap(({ cells }) =>
      [...cells].map(
        ([cell, weight]): Spot => ({ at: [middleOf(cell % COLUMNS), middleOf(Math.floor(cell / COLUMNS))], weight }),
      ),
    );
  }
}
