import { standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { builtinProgram, loadEngine } from '@inktrack/runner';
import type { SimRobot, World } from '@inktrack/sim';
import type { Figure } from './figure.ts';

const BOTS = ['easy', 'medium', 'hard'] as const;
const DUELS = 100;
const MIRROR_DUELS = 400;
/** No arena has this surface, so its index is always empty. */
const UNINKED_SURFACE = -1;

interface Player {
  bot: (typeof BOTS)[number];
  inkBlind?: boolean;
}

/** Hides all ink from a robot's scanner and colour sensors. Its pen still crashes into ink. */
function blindToInk(world: World, robot: SimRobot): void {
  const { ink } = world;
  const { indexOf } = ink;
  const empty = ink.indexOf(UNINKED_SURFACE);
  const withoutInk =
    <Args extends unknown[], Reading>(sense: (...args: Args) => Reading) =>
    (...args: Args): Reading => {
      ink.indexOf = () => empty;
      try {
        return sense(...args);
      } finally {
        ink.indexOf = indexOf;
      }
    };
  const { scanner, sensors } = robot;
  if (scanner) scanner.distance = withoutInk(scanner.distance.bind(scanner));
  for (const sensor of sensors.color) if (sensor) sensor.read = withoutInk(sensor.read.bind(sensor));
}

/** The seat that wins, or undefined for a draw. */
async function duel(seed: number, players: Player[]): Promise<number | undefined> {
  const entrants = players.map(({ bot }) => ({ name: bot, robot: standardRobot(), program: builtinProgram(bot) }));
  const match = await Match.create(loadEngine(), { mode: 'tron', seed, entrants });
  for (const { index, robot } of match.seats) if (players[index].inkBlind) blindToInk(match.world, robot);
  while (!match.over) match.step();
  const { robots } = match.result();
  // A bot that stopped with an error would hand its rival a win that means nothing.
  for (const { name, error } of robots) if (error) throw new Error(`The ${name} bot failed on seed ${seed}:\n${error}`);
  if (robots[0].place === robots[1].place) return undefined;
  return robots[0].place < robots[1].place ? 0 : 1;
}

async function winsOver(player: Player, rival: Player): Promise<number> {
  let wins = 0;
  for (let seed = 1; seed <= DUELS; seed++) {
    const seat = seed % 2 === 1 ? 0 : 1;
    if ((await duel(seed, seat === 0 ? [player, rival] : [rival, player])) === seat) wins++;
  }
  return wins;
}

/** Each seat's percentage of the duels that had a winner. */
async function seatShares(player: Player): Promise<number[]> {
  const wins = [0, 0];
  for (let seed = 1; seed <= MIRROR_DUELS; seed++) {
    const winner = await duel(seed, [player, player]);
    if (winner !== undefined) wins[winner]++;
  }
  return wins.map((count) => (100 * count) / Math.max(1, wins[0] + wins[1]));
}

export async function benchBots(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const unit = `of ${DUELS} duels`;
  for (let i = 1; i < BOTS.length; i++) {
    const value = await winsOver({ bot: BOTS[i] }, { bot: BOTS[i - 1] });
    figures.push({ name: `The ${BOTS[i]} bot beats the ${BOTS[i - 1]} bot`, value, unit, atLeast: 70 });
  }
  for (const bot of BOTS) {
    const value = await winsOver({ bot }, { bot, inkBlind: true });
    figures.push({ name: `The ${bot} bot beats its ink-blind copy`, value, unit, atLeast: 75 });
  }
  for (const [seat, value] of (await seatShares({ bot: 'medium' })).entries()) {
    const name = `Seat ${seat + 1}'s share of the wins in ${MIRROR_DUELS} duels of medium against itself`;
    figures.push({ name, value, unit: '%', atLeast: 40, atMost: 60 });
  }
  return figures;
}
