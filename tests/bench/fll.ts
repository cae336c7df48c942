import { practiceSeason, scoreOf, singleFileProgram, standardRobot, withStockAttachments } from '@inktrack/formats';
import { spreadOf, USUAL_NOISE } from '@inktrack/protocol';
import { builtinProgram, playHeadless } from '@inktrack/runner';
import { PRELUDE } from '../support/programs.ts';
import type { Figure } from './figure.ts';

const TRIALS = 100;
const BLIND = 'robot.straight(400)\nrobot.turn(90)\nrobot.straight(1400)';
const CAREFUL = `robot.use_gyro(True)
robot.straight(400)
robot.turn(90)
robot.use_gyro(False)
robot.drive(-150, 0)
wait(2000)
robot.stop()
robot.reset()
robot.use_gyro(True)
robot.straight(1577)`;

async function trials(program) {
  const entrants = [{ name: 'Robot', robot: withStockAttachments(standardRobot()), program }];
  const results = [];
  for (let seed = 1; seed <= TRIALS; seed++)
    results.push((await playHeadless({ mode: 'fll', seed, entrants, noise: USUAL_NOISE })).result);
  return results;
}

const spreadWith = async (source: string) =>
  spreadOf((await trials(singleFileProgram(PRELUDE + source))).map(({ robots }) => robots[0]));

export async function benchFll(): Promise<Figure[]> {
  const [blind, careful] = [await spreadWith(BLIND), await spreadWith(CAREFUL)];
  const before = process.cpuUsage();
  const demos = await trials(builtinProgram('fll-demo'));
  const { user, system } = process.cpuUsage(before);
  const { sheet } = practiceSeason().game;
  const whole = demos.filter(({ table }) => scoreOf(sheet, table).missionPoints === 165).length;
  return [
    { name: 'Spread of the end, by wheels alone', value: blind.mm, unit: 'mm' },
    { name: 'The same, with the gyro and a wall', value: careful.mm, unit: 'mm', atMost: Math.round(blind.mm / 3) },
    { name: 'Spread of the heading, by wheels alone', value: blind.degrees, unit: 'deg' },
    { name: 'The same, with the gyro and a wall', value: careful.degrees, unit: 'deg' },
    { name: `Trials of ${TRIALS} in which the demo earns all its points`, value: whole, unit: '', atLeast: 90 },
    { name: `CPU time for those ${TRIALS}`, value: (user + system) / 1e6, unit: 's', atMost: 60 },
  ];
}
