import { standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { BOT_LEVELS, type BotLevel, type ModeName, ROBOTS_PER_SIDE } from '@inktrack/protocol';
import { botProgram, loadEngine } from '@inktrack/runner';
import type { Figure } from './figure.ts';

const DUELS = 100;
const MIRROR_DUELS = 400;

/** The side that wins, or undefined for a draw. */
async function duel(mode: ModeName, seed: number, levels: BotLevel[]): Promise<number | undefined> {
  const size = ROBOTS_PER_SIDE[mode];
  const entrants = levels.flatMap((level) =>
    Array.from({ length: size }, () => ({ name: level, robot: standardRobot(), program: botProgram(mode, level) })),
  );
  const match = await Match.create(loadEngine(), { mode, seed, entrants });
  while (!match.over) match.step();
  const { robots } = match.result();
  for (const { name, error } of robots) if (error) throw new Error(`The ${name} bot failed on seed ${seed}:\n${error}`);
  if (robots[0].place === robots[size].place) return undefined;
  return robots[0].place === 1 ? 0 : 1;
}

async function ladder(mode: ModeName): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (let i = 1; i < BOT_LEVELS.length; i++) {
    const [weaker, stronger] = BOT_LEVELS.slice(i - 1);
    let value = 0;
    for (let seed = 1; seed <= DUELS; seed++) {
      const side = seed % 2 === 1 ? 0 : 1;
      if ((await duel(mode, seed, side === 0 ? [stronger, weaker] : [weaker, stronger])) === side) value++;
    }
    figures.push({ name: `In ${mode}, ${stronger} beats ${weaker}`, value, unit: `of ${DUELS} duels`, atLeast: 70 });
  }
  return figures;
}

async function sumoFairness(level: BotLevel): Promise<Figure[]> {
  const wins = [0, 0];
  for (let seed = 1; seed <= MIRROR_DUELS; seed++) {
    const winner = await duel('sumo', seed, [level, level]);
    if (winner !== undefined) wins[winner]++;
  }
  const decided = wins[0] + wins[1];
  const name = `In sumo, ${level} against itself`;
  return [
    {
      name: `${name}: the first seat's share of the wins`,
      value: (100 * wins[0]) / decided,
      unit: '%',
      atLeast: 40,
      atMost: 60,
    },
    {
      name: `${name}: draws`,
      value: MIRROR_DUELS - decided,
      unit: `of ${MIRROR_DUELS} duels`,
      atMost: MIRROR_DUELS / 20,
    },
  ];
}

export async function benchModes(): Promise<Figure[]> {
  return [
    ...(await ladder('sumo')),
    ...(await sumoFairness('medium')),
    ...(await sumoFairness('hard')),
    ...(await ladder('team-tron')),
  ];
}
